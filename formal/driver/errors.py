"""The exit codes of hirz, and the exception that carries one."""

REJECTED = 1
BAD_INPUT = 2
INCOMPLETE = 3
FAILURE = 4


class Stop(Exception):
    def __init__(self, code: int, message: str) -> None:
        super().__init__(message)
        self.code = code

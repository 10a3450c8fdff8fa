#!/usr/bin/env bash
# The installed Python module finds the installed program by itself.
# shellcheck source=tests/support/shell.sh
source "$1/tests/support/shell.sh"
need python3
cmake --install "$build_dir" --prefix "$scratch/my prefix" >/dev/null
PYTHONPATH="$scratch/my prefix/lib/python3/dist-packages" python3 -B "$source_dir/tests/bindings/test_python.py"

echo "pip installs its source archive without any index, and it finds hirz on the PATH."
python3 -m venv environment || skip "Python has no venv"
cp -r "$source_dir/bindings/python" module
(cd module && PYTHONPATH=backend python3 -B -c 'import wheel_backend; wheel_backend.build_sdist("..")')
tar -x -O -f hirz-*.tar.gz --wildcards '*/PKG-INFO' | grep -x 'Name: hirz'
environment/bin/pip install --quiet --no-index --disable-pip-version-check hirz-*.tar.gz
cmp "$source_dir/LICENSE" environment/lib/*/site-packages/hirz-*.dist-info/licenses/LICENSE
HIRZ='' PATH="$build_dir:$PATH" environment/bin/python -B "$source_dir/tests/bindings/test_python.py"

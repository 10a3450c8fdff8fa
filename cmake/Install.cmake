include(GNUInstallDirs)

add_custom_command(OUTPUT hirz.1 hirz.bash
                   COMMAND hirz manual > hirz.1
                   COMMAND hirz completion > hirz.bash
                   DEPENDS hirz)
add_custom_target(generated_docs ALL DEPENDS hirz.1 hirz.bash)

install(TARGETS hirz)
install(PROGRAMS slurm/hirz-submit TYPE BIN)
install(PROGRAMS slurm/run-job.sh slurm/report-job.sh slurm/formal-job.sh DESTINATION ${CMAKE_INSTALL_DATADIR}/hirz/slurm)
install(FILES slurm/launch.sh DESTINATION ${CMAKE_INSTALL_DATADIR}/hirz/slurm)
install(FILES ${PROJECT_BINARY_DIR}/hirz.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(FILES ${PROJECT_BINARY_DIR}/hirz.bash RENAME hirz
        DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions)
install(DIRECTORY bindings/macaulay2/ DESTINATION ${CMAKE_INSTALL_DATADIR}/Macaulay2)
# Where Debian's Python looks, if the prefix is /usr.
install(DIRECTORY bindings/python/hirz DESTINATION lib/python3/dist-packages PATTERN __pycache__ EXCLUDE)
install(FILES README.md LICENSE CITATION.cff TYPE DOC)
install(DIRECTORY docs TYPE DOC)
install(DIRECTORY data formal DESTINATION ${CMAKE_INSTALL_DATADIR}/hirz)

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT "The hirz contributors")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION math)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_DEPENDS openmpi-bin)
set(CPACK_DEBIAN_PACKAGE_SUGGESTS slurm-client)
include(CPack)

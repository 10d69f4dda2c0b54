# What "cmake --install" and the .deb hold.
include(GNUInstallDirs)
configure_file(deploy/roundsman.service.in roundsman.service @ONLY)
add_custom_command(
  OUTPUT roundsman.1.gz
  COMMAND gzip -9nc ${CMAKE_SOURCE_DIR}/deploy/roundsman.1 > roundsman.1.gz
  DEPENDS deploy/roundsman.1)
add_custom_target(manual ALL DEPENDS roundsman.1.gz)

install(TARGETS roundsman)
install(FILES ${CMAKE_BINARY_DIR}/roundsman.1.gz DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(FILES ${CMAKE_BINARY_DIR}/roundsman.service DESTINATION lib/systemd/system)
install(FILES deploy/completion.bash DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions RENAME roundsman)
install(FILES README.md TYPE DOC)
install(FILES api/openapi.yaml DESTINATION ${CMAKE_INSTALL_DOCDIR}/api)
install(FILES deploy/alerts.yaml deploy/nginx.conf DESTINATION ${CMAKE_INSTALL_DOCDIR}/deploy)
install(DIRECTORY docs TYPE DOC)

set(CPACK_GENERATOR DEB)
set(CPACK_STRIP_FILES ON)
set(CPACK_PACKAGE_CONTACT "The Roundsman project")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "scheduling daemon for recurring field visits")
set(CPACK_DEBIAN_PACKAGE_DESCRIPTION
    "Plans the tours of people who drive out from home to locations that must be
revisited within so many days, and mends the plan each night.")
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION misc)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_DEPENDS "adduser, init-system-helpers (>= 1.54), libtimezonemap-data, postgresql, tzdata")
file(GLOB CPACK_DEBIAN_PACKAGE_CONTROL_EXTRA deploy/debian/*)
set(CPACK_DEBIAN_PACKAGE_CONTROL_STRICT_PERMISSION ON)
include(CPack)

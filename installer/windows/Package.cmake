# The NSIS installer. It has never been built: see docs/installing.md.
set(DASHPOT_DOC_FOLDER .)
target_sources(dashpot PRIVATE installer/windows/dashpot.rc)

install(TARGETS dashpot dashpot-cli)
install(FILES LICENSE DESTINATION . RENAME LICENSE.txt)
dashpot_deploy_qt(${CMAKE_INSTALL_BINDIR}/dashpot.exe)
include(InstallRequiredSystemLibraries)

set(CPACK_GENERATOR NSIS)
set(CPACK_PACKAGE_INSTALL_DIRECTORY Dashpot)
set(CPACK_PACKAGE_EXECUTABLES dashpot Dashpot)
set(CPACK_NSIS_MUI_ICON ${CMAKE_CURRENT_LIST_DIR}/dashpot.ico)
set(CPACK_NSIS_INSTALLED_ICON_NAME [[bin\dashpot.exe]])
set(CPACK_NSIS_ENABLE_UNINSTALL_BEFORE_INSTALL ON)
set(CPACK_NSIS_MANIFEST_DPI_AWARE ON)
set(CPACK_NSIS_MODIFY_PATH ON)
set(CPACK_NSIS_EXTRA_INSTALL_COMMANDS [[
    WriteRegStr SHCTX 'Software\Classes\.dashpot' '' 'Dashpot.Project'
    WriteRegStr SHCTX 'Software\Classes\Dashpot.Project' '' 'Dashpot project'
    WriteRegStr SHCTX 'Software\Classes\Dashpot.Project\DefaultIcon' '' '$INSTDIR\bin\dashpot.exe,0'
    WriteRegStr SHCTX 'Software\Classes\Dashpot.Project\shell\open\command' '' '"$INSTDIR\bin\dashpot.exe" "%1"'
]])
set(CPACK_NSIS_EXTRA_UNINSTALL_COMMANDS [[
    DeleteRegKey SHCTX 'Software\Classes\.dashpot'
    DeleteRegKey SHCTX 'Software\Classes\Dashpot.Project'
]])

# Dashpot.app in a disk image. It has never been built: see docs/installing.md.
set(contents Dashpot.app/Contents)
set(DASHPOT_DOC_FOLDER ${contents}/Resources)
set_target_properties(dashpot PROPERTIES
    OUTPUT_NAME Dashpot
    MACOSX_BUNDLE_INFO_PLIST ${CMAKE_CURRENT_LIST_DIR}/Info.plist.in
    MACOSX_BUNDLE_SHORT_VERSION_STRING ${PROJECT_VERSION})
set_target_properties(dashpot dashpot-cli PROPERTIES INSTALL_RPATH @executable_path/../Frameworks)

install(TARGETS dashpot BUNDLE DESTINATION .)
install(TARGETS dashpot-cli DESTINATION ${contents}/MacOS)
install(FILES LICENSE installer/macos/dashpot.icns DESTINATION ${contents}/Resources)
# With vcpkg's default, a static Qt, the plugins are linked in. The command line paints its reports without a display.
if(QT6_IS_SHARED_LIBS_BUILD)
    install(FILES $<TARGET_FILE:Qt6::QOffscreenIntegrationPlugin> DESTINATION ${contents}/PlugIns/platforms)
    dashpot_deploy_qt(Dashpot.app)
else()
    qt_import_plugins(dashpot-cli INCLUDE Qt6::QOffscreenIntegrationPlugin)
endif()

set(CPACK_GENERATOR DragNDrop)

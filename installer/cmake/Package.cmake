# What `cmake --install` installs and CPack packs. The part that differs by system is in its folder of installer/.
include(GNUInstallDirs)
set(DASHPOT_MAINTAINER "Dashpot maintainers <maintainers@dashpot.example>" CACHE STRING
    "Who answers for the package. The default address is a placeholder")

set(CPACK_PACKAGE_VENDOR Dashpot)
set(CPACK_PACKAGE_CONTACT ${DASHPOT_MAINTAINER})
set(CPACK_RESOURCE_FILE_LICENSE ${PROJECT_SOURCE_DIR}/LICENSE)
set(CPACK_STRIP_FILES ON)
set(CPACK_VERBATIM_VARIABLES ON)

# dashpot_deploy_qt(<program>): copies Qt's libraries, plugins and translations beside the installed program.
function(dashpot_deploy_qt program)
    set(script ${PROJECT_BINARY_DIR}/deploy_qt.cmake)
    file(GENERATE OUTPUT ${script} CONTENT
         "include(\"${QT_DEPLOY_SUPPORT}\")\nqt_deploy_runtime_dependencies(EXECUTABLE \"${program}\")\n")
    install(SCRIPT ${script})
endfunction()

if(WIN32)
    include(installer/windows/Package.cmake)
elseif(APPLE)
    include(installer/macos/Package.cmake)
else()
    include(installer/linux/Package.cmake)
endif()

install(DIRECTORY docs/ DESTINATION ${DASHPOT_DOC_FOLDER}/docs)
install(FILES README.md DESTINATION ${DASHPOT_DOC_FOLDER})
install(DIRECTORY resources/examples DESTINATION ${DASHPOT_DOC_FOLDER})

include(CPack)

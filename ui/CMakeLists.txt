add_library(ui STATIC ${DASHPOT_EMPTY_SOURCE})
dashpot_sources(ui ${CMAKE_CURRENT_SOURCE_DIR})
# Without the explicit dependency, CMake 3.25 with Ninja does not run moc on a header that is new.
file(GLOB_RECURSE headers CONFIGURE_DEPENDS *.h)
set_target_properties(ui PROPERTIES AUTOMOC ON AUTOGEN_TARGET_DEPENDS "${headers}" AUTOGEN_ORIGIN_DEPENDS OFF)
target_link_libraries(ui PUBLIC core Qt6::Widgets Qt6::Charts Qt6::Svg Qt6::PrintSupport)
target_compile_options(ui PRIVATE ${DASHPOT_UI_OPTIMIZATION})
target_precompile_headers(ui PRIVATE ${DASHPOT_STANDARD_HEADERS} ${DASHPOT_QT_HEADERS})

dashpot_list(ui ui/workspaces/page.h dashpot::ui Page workspacePages workspaces/*_workspace.cpp)
dashpot_list(ui ui/workspaces/page.h dashpot::ui Page studyPages workspaces/*_study.cpp)
dashpot_list(ui ui/report/report_section.h dashpot::ui ReportSection reportSections report/sections/*_section.cpp)

# An object library, so that the resources register themselves in every program that links it.
file(GLOB resource_files CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR}/resources
     ${PROJECT_SOURCE_DIR}/resources/*/*)
list(FILTER resource_files EXCLUDE REGEX "^translations/")
set(entries "")
foreach(name IN LISTS resource_files)
    string(APPEND entries "<file alias=\"${name}\">${PROJECT_SOURCE_DIR}/resources/${name}</file>\n")
endforeach()
file(GLOB_RECURSE manual_files CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR} ${PROJECT_SOURCE_DIR}/docs/*)
foreach(name IN LISTS manual_files ITEMS README.md)
    string(APPEND entries "<file alias=\"manual/${name}\">${PROJECT_SOURCE_DIR}/${name}</file>\n")
endforeach()

find_program(DASHPOT_LRELEASE NAMES lrelease lrelease6 NAMES_PER_DIR REQUIRED
             HINTS ${QT6_INSTALL_PREFIX}/${QT6_INSTALL_BINS})
file(GLOB catalogues CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/translations/*.ts)
foreach(catalogue IN LISTS catalogues)
    get_filename_component(name ${catalogue} NAME_WE)
    set(compiled ${CMAKE_CURRENT_BINARY_DIR}/${name}.qm)
    add_custom_command(OUTPUT ${compiled} DEPENDS ${catalogue}
                       COMMAND ${DASHPOT_LRELEASE} -silent -nounfinished ${catalogue} -qm ${compiled} VERBATIM)
    string(APPEND entries "<file alias=\"translations/${name}.qm\">${compiled}</file>\n")
endforeach()

file(CONFIGURE OUTPUT resources.qrc CONTENT "<RCC><qresource prefix=\"/\">\n${entries}</qresource></RCC>\n")
qt6_add_resources(resource_sources ${CMAKE_CURRENT_BINARY_DIR}/resources.qrc)
add_library(resources OBJECT ${resource_sources})
target_link_libraries(resources PUBLIC Qt6::Core)

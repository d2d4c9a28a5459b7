# Helpers that turn a folder into a target.

# dashpot_sources(<target> <folder>...): every .cpp and .h below the folders belongs to the target.
function(dashpot_sources target)
    foreach(folder IN LISTS ARGN)
        file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${folder}/*.cpp ${folder}/*.h)
        target_sources(${target} PRIVATE ${sources})
    endforeach()
endfunction()

# dashpot_list(<target> <header> <namespace> <type> <function> <pattern>)
# Defines `std::vector<type> function()`, which the header declares, with one entry for each file that matches the
# pattern, in the order of their names. The file foo_bar.cpp supplies its entry by defining `type fooBar()`.
function(dashpot_list target header namespace type function pattern)
    file(GLOB_RECURSE files CONFIGURE_DEPENDS ${pattern})
    set(declarations "")
    set(entries "")
    foreach(file IN LISTS files)
        get_filename_component(name ${file} NAME_WE)
        while(name MATCHES "^([^_]*)_(.)(.*)$")
            string(TOUPPER ${CMAKE_MATCH_2} initial)
            set(name ${CMAKE_MATCH_1}${initial}${CMAKE_MATCH_3})
        endwhile()
        string(APPEND declarations "${type} ${name}();\n")
        string(APPEND entries "${name}(), ")
    endforeach()
    file(CONFIGURE OUTPUT ${function}_list.cpp CONTENT "#include \"${header}\"
namespace ${namespace} {
${declarations}std::vector<${type}> ${function}() { return {${entries}}; }
}
")
    target_sources(${target} PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/${function}_list.cpp)
endfunction()

# dashpot_manifest(<program>): on Windows, makes UTF-8 the program's code page. Its arguments, the system's messages and
# the paths that C libraries open are then UTF-8, as they are elsewhere.
function(dashpot_manifest program)
    if(MSVC)
        target_sources(${program} PRIVATE ${PROJECT_SOURCE_DIR}/installer/windows/dashpot.manifest)
    elseif(WIN32)
        target_sources(${program} PRIVATE ${PROJECT_SOURCE_DIR}/installer/windows/manifest.rc)
    endif()
endfunction()

set(DASHPOT_STANDARD_HEADERS <algorithm> <array> <cmath> <complex> <filesystem> <functional> <map> <memory> <mutex>
    <numbers> <numeric> <optional> <random> <set> <span> <stop_token> <string> <variant> <vector> <fmt/core.h>)
set(DASHPOT_QT_HEADERS <QAction> <QApplication> <QBoxLayout> <QCheckBox> <QComboBox> <QDialog> <QDialogButtonBox>
    <QFileDialog> <QFormLayout> <QGroupBox> <QHeaderView> <QLabel> <QLineEdit> <QMainWindow> <QMenu> <QMouseEvent>
    <QPainter> <QPointer> <QPushButton> <QSpinBox> <QSplitter> <QTableWidget> <QTabWidget> <QTimer> <QToolButton>)

# An empty source, so that a target can exist for its precompiled header alone.
set(DASHPOT_EMPTY_SOURCE ${PROJECT_BINARY_DIR}/empty.cpp)
file(CONFIGURE OUTPUT ${DASHPOT_EMPTY_SOURCE} CONTENT "")

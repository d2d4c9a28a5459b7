# Language level, warnings, sanitizers and the tools that keep the build quick.
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)

option(DASHPOT_WERROR "Treat compiler warnings as errors" ON)
set(DASHPOT_SANITIZE "" CACHE STRING "Value of -fsanitize=, or empty")
set(DASHPOT_UI_OPTIMIZATION "-O1" CACHE STRING "Optimisation flag of the window and the command line")

if(WIN32)
    enable_language(RC)
    add_compile_definitions(NOMINMAX _WIN32_WINNT=0x0A00)
    # Every thread gets the 8 MB of stack that it has on Linux, in place of 1 or 2 MB.
    add_link_options($<IF:$<BOOL:${MSVC}>,/STACK:8388608,-Wl$<COMMA>--stack$<COMMA>8388608>)
endif()

if(MSVC)
    add_compile_options(/W3 /utf-8 /bigobj)
    set(DASHPOT_UI_OPTIMIZATION "")
    return()
endif()

set(CMAKE_CXX_FLAGS_RELEASE "-O2 -DNDEBUG")
add_compile_options(-Wall -Wextra -Wshadow -Wno-missing-field-initializers $<$<BOOL:${DASHPOT_WERROR}>:-Werror>)
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
    # GCC 12 raises these two falsely inside std::string, std::optional and Eigen.
    add_compile_options(-Wno-restrict -Wno-maybe-uninitialized -fpch-preprocess)
    if(WIN32)
        # GCC spills AVX registers with aligned moves to a stack that Windows does not align for them (bug 54412).
        add_compile_options(-Wa,-muse-unaligned-vector-move -Wa,-mbig-obj)
    endif()
endif()
if(DASHPOT_SANITIZE)
    set(CMAKE_CXX_FLAGS_RELEASE "-O1 -g1")
    add_compile_options(-fsanitize=${DASHPOT_SANITIZE} -fno-sanitize-recover=all -fno-omit-frame-pointer)
    add_link_options(-fsanitize=${DASHPOT_SANITIZE})
endif()

find_program(DASHPOT_LLD ld.lld)
if(DASHPOT_LLD AND NOT APPLE AND NOT WIN32)
    add_link_options(-fuse-ld=lld)
endif()

# Relative paths and these relaxations let ccache serve precompiled headers, and serve other checkouts.
find_program(DASHPOT_CCACHE ccache)
if(DASHPOT_CCACHE AND CMAKE_HOST_UNIX)
    set(CMAKE_CXX_COMPILER_LAUNCHER env CCACHE_BASEDIR=${PROJECT_SOURCE_DIR} CCACHE_DEPEND=1 CCACHE_NOHASHDIR=1
        CCACHE_INODECACHE=1 CCACHE_SLOPPINESS=pch_defines,time_macros,include_file_mtime,include_file_ctime
        ${DASHPOT_CCACHE})
endif()

#include "core/platform/terminal.h"

#include <cstdio>

#ifdef _WIN32
#include <fcntl.h>
#include <io.h>
#include <windows.h>
#else
#include <unistd.h>
#endif

namespace dashpot {

#ifdef _WIN32

bool errorsGoToTerminal() {
    DWORD mode = 0; // _isatty() would also accept NUL.
    return GetConsoleMode(GetStdHandle(STD_ERROR_HANDLE), &mode) != 0;
}

Utf8Output::Utf8Output() : m_previousCodePage(GetConsoleOutputCP()) {
    SetConsoleOutputCP(CP_UTF8);
    std::fflush(stdout);
    _setmode(_fileno(stdout), _O_BINARY);
}

// The code page belongs to the console, and would outlast the program.
Utf8Output::~Utf8Output() {
    std::fflush(stdout);
    if (m_previousCodePage != 0)
        SetConsoleOutputCP(m_previousCodePage);
}

#else

bool errorsGoToTerminal() {
    return isatty(STDERR_FILENO) != 0;
}

Utf8Output::Utf8Output() = default;

Utf8Output::~Utf8Output() {
    std::fflush(stdout);
}

#endif

} // namespace dashpot

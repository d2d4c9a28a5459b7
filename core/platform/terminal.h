#pragma once

namespace dashpot {

[[nodiscard]] bool errorsGoToTerminal();

/// While it lives, a Windows console shows UTF-8. It also puts standard output in binary mode, so that a redirected
/// result has the same bytes on every system. Elsewhere it does nothing.
class Utf8Output {
public:
    Utf8Output();
    ~Utf8Output();
    Utf8Output(const Utf8Output&) = delete;
    Utf8Output& operator=(const Utf8Output&) = delete;

private:
    unsigned m_previousCodePage = 0; ///< 0 without a console.
};

} // namespace dashpot

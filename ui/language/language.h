#pragma once

#include <QLocale>
#include <QStringList>

#include <memory>

class QTranslator;

// The language of the window and the report. docs/languages.md tells how to add one.
namespace dashpot::ui {

/// "en", then one for each catalogue in resources/translations, such as "ja".
[[nodiscard]] QStringList languageCodes();

/// The code that the user chose in the settings. Empty: follow the system.
[[nodiscard]] QString chosenLanguage();
void chooseLanguage(const QString& code);

/// The chosen language if we have it, else the first of the locale's that we have, else English.
[[nodiscard]] QString preferredLanguage(const QLocale& locale = QLocale::system());

/// Puts tr(), the core's sentence() and Qt's own dialogs into that language; numbers are written as before. Call it
/// before any window or worker starts, since text that has been made stays as it is. False for an unknown code.
bool useLanguage(const QString& code);

/// While it lives, tr() and sentence() on this thread are in another language than the window's, as a report may be.
/// It needs an earlier useLanguage(). An empty or unknown code, or that of the window, changes nothing.
class LanguageScope {
public:
    explicit LanguageScope(const QString& code);
    ~LanguageScope();
    LanguageScope(const LanguageScope&) = delete;
    LanguageScope& operator=(const LanguageScope&) = delete;

    [[nodiscard]] bool differsFromWindow() const { return m_catalogue != nullptr; }

private:
    std::unique_ptr<QTranslator> m_catalogue;
    const QTranslator* m_outer;
};

/// The text in a language that need not be the one in use.
[[nodiscard]] QString textIn(const QString& code, const char* source);

/// The application's name for QSettings and QStandardPaths, which both programs share.
void nameApplication();

} // namespace dashpot::ui

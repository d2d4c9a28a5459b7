#include "ui/language/language_menu.h"

#include "ui/language/language.h"

#include <QActionGroup>
#include <QCoreApplication>
#include <QMenu>
#include <QMessageBox>

namespace dashpot::ui {
namespace {

class LanguageMenu {
    Q_DECLARE_TR_FUNCTIONS(LanguageMenu)
};

QString languageName(const QString& code) {
    if (code.isEmpty())
        return LanguageMenu::tr("System language");
    return code == "en" ? "English" : QLocale(code).nativeLanguageName();
}

/// In the new language, since whoever picks it may not read the present one.
void tellOfRestart(QWidget* window) {
    const char* notice = QT_TRANSLATE_NOOP("LanguageMenu", "Dashpot will use this language the next time it starts.");
    QMessageBox::information(window, "Dashpot", textIn(preferredLanguage(), notice));
}

} // namespace

void addLanguageMenu(QMenu& parent) {
    QMenu* menu = parent.addMenu(LanguageMenu::tr("&Language"));
    auto* group = new QActionGroup(menu);
    for (const QString& code : QStringList(QString()) + languageCodes()) {
        QAction* action = menu->addAction(languageName(code), menu, [&parent, code] {
            const QString before = preferredLanguage();
            chooseLanguage(code);
            if (preferredLanguage() != before)
                tellOfRestart(parent.parentWidget()->window());
        });
        action->setCheckable(true);
        action->setChecked(code == chosenLanguage());
        group->addAction(action);
    }
}

} // namespace dashpot::ui

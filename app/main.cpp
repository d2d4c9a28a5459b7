#include "ui/language/language.h"
#include "ui/widgets/theme.h"
#include "ui/window/main_window.h"
#include "ui/window/menus.h"

#include <QApplication>
#include <QCommandLineParser>
#include <QFileOpenEvent>

#include <clocale>
#include <iostream>

namespace {

/// On macOS a double-clicked project arrives as an event, and not as an argument.
class FileOpener : public QObject {
public:
    explicit FileOpener(dashpot::ui::ProjectFiles& files) : m_files(files) { qApp->installEventFilter(this); }

    bool eventFilter(QObject*, QEvent* event) override {
        if (event->type() != QEvent::FileOpen)
            return false;
        m_files.open(static_cast<QFileOpenEvent*>(event)->file());
        return true;
    }

private:
    dashpot::ui::ProjectFiles& m_files;
};

} // namespace

int main(int argc, char** argv) {
    using namespace dashpot::ui;
    const QApplication application(argc, argv);
    std::setlocale(LC_NUMERIC, "C"); // Qt adopts the user's locale, in which C libraries would write decimal commas.
    nameApplication();
    QApplication::setDesktopFileName("dashpot");

    const QString codes = languageCodes().join(", ");
    const QCommandLineOption language("language", "The language of this run: " + codes + ".", "CODE",
                                      preferredLanguage());
    QCommandLineParser parser;
    parser.setApplicationDescription("Seismic retrofit of buildings with dampers.");
    parser.addHelpOption();
    parser.addVersionOption();
    parser.addOption(language);
    parser.addPositionalArgument("FILE", "A .dashpot or .json project to open.", "[FILE]");
    parser.process(application);
    if (!useLanguage(parser.value(language))) {
        std::cerr << "error: --language must be one of " << codes.toStdString() << '\n';
        return 2;
    }

    applyTheme(prefersDark());
    MainWindow window(openingExample());
    FileOpener opener(window.files());
    window.show();
    if (!window.files().offerRecovery() && !parser.positionalArguments().isEmpty())
        window.files().open(parser.positionalArguments().front());
    return QApplication::exec();
}

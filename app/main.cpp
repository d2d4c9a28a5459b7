#include "core/model/version.h"
#include "ui/widgets/theme.h"
#include "ui/window/main_window.h"
#include "ui/window/menus.h"

#include <QApplication>
#include <QCommandLineParser>

int main(int argc, char** argv) {
    using namespace dashpot::ui;
    const QApplication application(argc, argv);
    QApplication::setOrganizationName("Dashpot");
    QApplication::setApplicationName("Dashpot");
    QApplication::setApplicationVersion(dashpot::programVersion());

    QCommandLineParser parser;
    parser.setApplicationDescription("Seismic retrofit of buildings with dampers.");
    parser.addHelpOption();
    parser.addVersionOption();
    parser.addPositionalArgument("FILE", "A .dashpot or .json project to open.", "[FILE]");
    parser.process(application);

    applyTheme(prefersDark());
    MainWindow window(openingExample());
    window.show();
    if (!parser.positionalArguments().isEmpty())
        window.files().open(parser.positionalArguments().front());
    return QApplication::exec();
}

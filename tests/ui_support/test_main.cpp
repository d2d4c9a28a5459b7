#include "ui/widgets/theme.h"

#include <QApplication>
#include <QSettings>
#include <QTemporaryDir>
#include <gtest/gtest.h>

/// Window tests run on the display named by DASHPOT_TEST_PLATFORM (xcb under Xvfb), or else without one.
int main(int argc, char** argv) {
    qputenv("QT_QPA_PLATFORM", qEnvironmentVariable("DASHPOT_TEST_PLATFORM", "offscreen").toUtf8());
    const QTemporaryDir home;
    for (const char* name : {"XDG_RUNTIME_DIR", "XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_STATE_HOME"})
        qputenv(name, home.path().toUtf8());
    QCoreApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
    static const QtMessageHandler usual =
        qInstallMessageHandler([](QtMsgType type, const QMessageLogContext& context, const QString& text) {
            if (!text.startsWith("This plugin does not support")) // The offscreen platform, on every window.
                usual(type, context, text);
        });
    testing::InitGoogleTest(&argc, argv);
    const QApplication application(argc, argv);
    QApplication::setOrganizationName("Dashpot");
    QApplication::setApplicationName("Dashpot tests");
    dashpot::ui::applyTheme();
    return RUN_ALL_TESTS();
}

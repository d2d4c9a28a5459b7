// What holds for every page, on every example.
#include "tests/support/paths.h"
#include "tests/ui_support/window_test.h"
#include "ui/figures/figure_view.h"
#include "ui/widgets/theme.h"
#include "ui/workspaces/page.h"

#include <QAccessible>
#include <QDir>
#include <QMenuBar>
#include <QTabBar>

namespace dashpot::ui {
namespace {

struct PagesTest : test::WindowTest {
    void forEachPage(const std::function<void(const QString& id)>& check) {
        for (const auto& pages : {workspacePages(), studyPages()})
            for (const Page& page : pages)
                if (page.id != "studies") {
                    SCOPED_TRACE(page.id.toStdString());
                    emit session().pageRequested(page.id);
                    settle();
                    ASSERT_TRUE(test::find<QWidget>(*window, page.id).isVisible());
                    check(page.id);
                }
    }

    /// The inputs on show that a screen reader could not name, or the Tab key could not reach.
    [[nodiscard]] QStringList inaccessibleInputs() const {
        QStringList found;
        for (QWidget* widget : window->findChildren<QWidget*>()) {
            const auto isA = [widget](const char* type) { return widget->inherits(type); };
            const bool isPart = widget->objectName().startsWith("qt_") || isA("QHeaderView") || isA("QScrollBar") ||
                                isA("QTableCornerButton") || widget->parentWidget()->inherits("QTabBar");
            const bool isInput = isA("QLineEdit") || isA("QComboBox") || isA("QAbstractSpinBox") ||
                                 isA("QAbstractSlider") || isA("QAbstractItemView") || isA("QAbstractButton");
            if (!widget->isVisible() || !isInput || isPart)
                continue;
            const bool named = !QAccessible::queryAccessibleInterface(widget)->text(QAccessible::Name).isEmpty();
            if (!named || !(widget->focusPolicy() & Qt::TabFocus || isA("QRadioButton")))
                found << QString(widget->metaObject()->className()) + ' ' + widget->objectName();
        }
        return found;
    }
};

TEST_F(PagesTest, EveryPageFitsALaptopScreenAndNamesItsInputs) {
    open(openingExample());
    forEachPage([this](const QString& id) {
        test::screenshot(*window, "page-" + id);
        EXPECT_EQ(window->size(), QSize(1366, 728));
        EXPECT_EQ(inaccessibleInputs().join(", "), "");
    });
    EXPECT_FALSE(session().document().modified());
}

TEST_F(PagesTest, EveryPageTurnsDark) {
    open(openingExample());
    pickMenu("View/Dark theme");
    for (const QWidget* bar : std::initializer_list<QWidget*>{&test::find<QMenuBar>(*window),
                                                              &test::find<QTabBar>(*window, "workspaceTabs")})
        EXPECT_GT(bar->palette().windowText().color().value(), 200) << bar->metaObject()->className();
    forEachPage([this](const QString& id) {
        test::screenshot(*window, "dark-" + id);
        if (id != "report") { // Its pages are white paper.
            EXPECT_LT(window->grab().toImage().scaled(1, 1, {}, Qt::SmoothTransformation).pixelColor(0, 0).value(), 90);
        }
    });
    pickMenu("View/Dark theme");
}

TEST_F(PagesTest, EveryExampleIsInTheMenuAndOpensOnFiguresWithData) {
    open(openingExample());
    QStringList titles;
    for (const QAction* entry : test::find<QMenu>(*window, "examples").actions())
        titles << entry->text();
    EXPECT_EQ(titles.size(), QDir(test::sourcePath("resources/examples")).entryList({"*.json"}).size());
    for (const QString& title : titles) {
        SCOPED_TRACE(title.toStdString());
        const Snapshot before = session().snapshot();
        pickMenu("File/Examples/" + title);
        ASSERT_TRUE(test::waitUntil([&] { return session().snapshot() != before; }, 20'000));
        settle();
        test::screenshot(*window, QString("example-%1").arg(titles.indexOf(title) + 1));
        const QList<FigureView*> views = window->findChildren<FigureView*>();
        EXPECT_TRUE(std::any_of(views.begin(), views.end(), [](const FigureView* view) {
            return view->isVisible() && view->message().isEmpty() && !view->figure().series.empty();
        }));
    }
}

} // namespace
} // namespace dashpot::ui

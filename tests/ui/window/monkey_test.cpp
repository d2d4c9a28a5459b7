// Random use of the whole window, without waiting for any solve. Its worth is under the sanitizers:
//     DASHPOT_MONKEY_STEPS=3000 DASHPOT_MONKEY_SEED=2 ./dev sanitize asan test_ui_window
#include "core/io/project/project_file.h"
#include "core/model/compare_settings.h"
#include "core/model/report_settings.h"
#include "tests/support/buildings.h"
#include "tests/ui_support/window_test.h"
#include "ui/editors/stack/stack_canvas.h"
#include "ui/figures/figure_view.h"
#include "ui/widgets/number_field.h"

#include <QAbstractButton>
#include <QAbstractItemView>
#include <QApplication>
#include <QComboBox>
#include <QPointer>
#include <QSlider>
#include <QTabBar>
#include <QTimer>

namespace dashpot::ui {
namespace {

class MonkeyTest : public test::WindowTest {
protected:
    void act() {
        using Move = void (MonkeyTest::*)();
        const std::vector<Move> moves{&MonkeyTest::dragInDrawing, &MonkeyTest::dragInDrawing, &MonkeyTest::keyInDrawing,
                                      &MonkeyTest::typeInField,   &MonkeyTest::typeInField,   &MonkeyTest::typeInTable,
                                      &MonkeyTest::pickFromList,  &MonkeyTest::pressButton,   &MonkeyTest::dragSlider,
                                      &MonkeyTest::dragInFigure,  &MonkeyTest::changeTab,     &MonkeyTest::undoOrRedo};
        if (below(60) == 0)
            dropFile(m_record);
        else
            (this->*any(moves))();
        QTest::qWait(below(8) == 0 ? 5 : 0);
    }

    /// Takes or leaves each dialog that opens, and leaves those that would write files.
    void answerDialogs() {
        QTimer::singleShot(15, &m_answerer, [this] {
            answerDialogs(); // First, since an answer may open another dialog and wait for it.
            if (QWidget* popup = QApplication::activePopupWidget(); popup && popup->inherits("QMenu"))
                QTest::keyClick(popup, Qt::Key_Escape);
            else if (QWidget* dialog = QApplication::activeModalWidget()) {
                const bool writes = dialog->inherits("QFileDialog") || dialog->inherits("QAbstractPrintDialog");
                QTest::keyClick(dialog, writes || m_answers() % 8 == 0 ? Qt::Key_Escape : Qt::Key_Return);
            }
        });
    }

    std::mt19937 random{static_cast<unsigned>(qEnvironmentVariable("DASHPOT_MONKEY_SEED", "1").toUInt())};

private:
    int below(int bound) { return static_cast<int>(random() % static_cast<unsigned>(std::max(bound, 1))); }
    template <typename Value>
    Value any(const std::vector<Value>& values) {
        return values.empty() ? Value{} : values[below(static_cast<int>(values.size()))];
    }
    template <typename Widget>
    QPointer<Widget> anyUsable() {
        std::vector<Widget*> usable;
        for (QWidget* widget : window->findChildren<QWidget*>())
            if (auto* typed = dynamic_cast<Widget*>(widget); typed && typed->isVisible() && typed->isEnabled())
                usable.push_back(typed);
        return any(usable);
    }
    QPoint anyPoint(const QWidget& widget) { return {below(widget.width()), below(widget.height())}; }

    /// Mostly a value near the old one, and sometimes nonsense.
    QString anyEntry(const QString& old) {
        bool isNumber = false;
        const double value = QString(old).remove(',').toDouble(&isNumber);
        if (isNumber && below(4) > 0)
            return QString::number(value * (0.7 + 0.1 * below(7)));
        return any<QString>({"", "0", "-1", "1", "2", "0.3", "1/150", "1e9", "1e12", "nan", "<b>", "１２"});
    }

    void dragAcross(const QPointer<QWidget>& widget) {
        if (!widget)
            return;
        const QPoint from = anyPoint(*widget);
        const QPoint offset = below(3) == 0 ? QPoint() : QPoint(below(61) - 30, below(61) - 30);
        test::drag(*widget, from, from + offset, 3);
    }
    void dragInDrawing() { dragAcross(anyUsable<StackCanvas>().data()); }
    void dragSlider() { dragAcross(anyUsable<QSlider>().data()); }
    void dragInFigure() { dragAcross(anyUsable<FigureView>().data()); }

    void keyInDrawing() {
        if (const auto canvas = anyUsable<StackCanvas>())
            QTest::keyClick(canvas,
                            any<Qt::Key>({Qt::Key_Up, Qt::Key_Down, Qt::Key_Left, Qt::Key_Right, Qt::Key_Insert,
                                          Qt::Key_Delete, Qt::Key_L}),
                            any<Qt::KeyboardModifier>({Qt::NoModifier, Qt::NoModifier, Qt::ShiftModifier}));
    }

    void typeInField() {
        if (const auto field = anyUsable<NumberField>())
            test::typeInto(*field, anyEntry(field->text()));
    }

    void typeInTable() {
        const auto table = anyUsable<QAbstractItemView>();
        if (!table)
            return;
        QTest::mouseClick(table->viewport(), Qt::LeftButton, {}, anyPoint(*table->viewport()));
        if (table)
            QTest::keyClick(table, Qt::Key_F2);
        if (auto* editor = table ? table->viewport()->findChild<QLineEdit*>() : nullptr; editor && editor->isVisible())
            test::typeInto(*editor, anyEntry(editor->text()));
    }

    void pickFromList() {
        if (const auto box = anyUsable<QComboBox>())
            QTest::keyClick(box, any<Qt::Key>({Qt::Key_Up, Qt::Key_Down, Qt::Key_Home}));
    }

    void pressButton() {
        if (const auto button = anyUsable<QAbstractButton>())
            QTest::mouseClick(button, Qt::LeftButton, {}, {8, button->height() / 2});
    }

    /// Design, where most editors are, comes up most.
    void changeTab() {
        if (below(3) == 0)
            QTest::mouseClick(&workspaceTabs(), Qt::LeftButton, {}, workspaceTabs().tabRect(0).center());
        else if (const auto tabs = anyUsable<QTabBar>())
            QTest::mouseClick(tabs, Qt::LeftButton, {}, tabs->tabRect(below(tabs->count())).center());
    }
    QTabBar& workspaceTabs() { return test::find<QTabBar>(*window, "workspaceTabs"); }

    void undoOrRedo() {
        const int direction = below(3) > 0 ? -1 : 1;
        QUndoStack& history = session().document().history();
        history.setIndex(std::max(0, history.index() + direction * (1 + below(3))));
    }

    QString m_record = writeRecord("noise.csv", test::noiseMotion(5, 4, 0.02));
    std::mt19937 m_answers;
    QObject m_answerer;
};

TEST_F(MonkeyTest, RandomUseNeverSpoilsTheProjectAndCanAllBeUndone) {
    Project first{.building = test::uniformBuilding(4),
                  .hazards = {test::jraHazard()},
                  .layouts = {{"Trial", dampersFrom({2e6, 1e6, 0, 0})}},
                  .goal = Goal{.limit = {{0.01}}}};
    first.hazards[0].synthesis = {.motions = 2, .duration = 10};
    for (Story& story : first.building.stories)
        story.yieldForce = 4e6;
    open(first);
    answerDialogs();

    int changes = 0;
    QObject context;
    QObject::connect(&session().document(), &Document::changed, &context, [&] { ++changes; });
    const int steps = qEnvironmentVariable("DASHPOT_MONKEY_STEPS", "1000").toInt();
    for (int step = 0; step < steps; ++step) {
        act();
        ASSERT_NO_THROW(validate(project())) << "at step " << step;
        if (step % 20 == 0) {
            ASSERT_NO_THROW(std::ignore = loadProjectFromBytes(projectArchive(project()))) << "at step " << step;
        }
    }
    EXPECT_GT(changes, steps / 10);

    ASSERT_TRUE(test::waitUntil([] { return !QApplication::activeModalWidget(); }));
    if (QWidget* focused = window->focusWidget())
        focused->clearFocus();
    while (session().document().history().canUndo())
        session().document().history().undo();
    CompareSettings viewed = compareSettings(project()); // The tab that was last looked at is no edit.
    viewed.view = CompareSettings().view;
    EXPECT_TRUE(viewed == CompareSettings());
    first.compare = project().compare;
    ReportSettings verified = reportSettings(project()); // Nor are the choices in Verify.
    verified.verify = {};
    EXPECT_TRUE(verified == reportSettings(first));
    first.report = project().report;
    EXPECT_TRUE(project() == first);
    EXPECT_FALSE(session().document().modified());
}

} // namespace
} // namespace dashpot::ui

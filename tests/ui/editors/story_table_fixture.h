#pragma once

#include "tests/ui/editors/editor_fixture.h"
#include "ui/editors/stories/story_model.h"
#include "ui/editors/stories/story_table.h"

#include <QAbstractItemModelTester>
#include <QClipboard>

namespace dashpot::test {

using ui::StoryField;

class StoryTableTest : public testing::Test {
protected:
    void SetUp() override {
        table.setCompact(false);
        showWindow(table, {1200, 300});
    }
    [[nodiscard]] const std::vector<Story>& stories() const { return session.project().building.stories; }
    [[nodiscard]] QModelIndex cell(int story, StoryField field) const {
        return table.model()->index(table.model()->rowCount() - story, static_cast<int>(field));
    }
    void clickCell(int story, StoryField field, Qt::KeyboardModifiers keys = {}) {
        table.scrollTo(cell(story, field));
        QTest::mouseClick(table.viewport(), Qt::LeftButton, keys, table.visualRect(cell(story, field)).center());
    }
    void type(const QString& text) {
        QTest::keyClicks(&table, text.left(1));
        QTest::keyClicks(QApplication::focusWidget(), text.mid(1));
        QTest::keyClick(QApplication::focusWidget(), Qt::Key_Return);
        QApplication::processEvents();
    }
    void enter(int story, StoryField field, const QString& text) {
        clickCell(story, field);
        type(text);
    }
    void paste(const QString& text) {
        QApplication::clipboard()->setText(text);
        QTest::keyClick(&table, Qt::Key_V, Qt::ControlModifier);
    }
    [[nodiscard]] std::string reason(int story, StoryField field) const {
        return cell(story, field).data(Qt::AccessibleDescriptionRole).toString().toStdString();
    }

    ui::Session session{projectForEditors(3)};
    QUndoStack& history = session.document().history();
    ui::StoryTable table{session};
    QAbstractItemModelTester tester{table.model(), QAbstractItemModelTester::FailureReportingMode::Fatal};
};

} // namespace dashpot::test

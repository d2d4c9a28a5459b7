#include "ui/document/session.h"
#include "ui/editors/law/story_law_panel.h"
#include "ui/editors/stories/story_table.h"
#include "ui/widgets/notice.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QDialog>
#include <QDialogButtonBox>
#include <QMessageBox>
#include <QPushButton>
#include <QSettings>
#include <QTabBar>

namespace dashpot::ui {
namespace {

constexpr auto slopesKey = "stories/slopesAsStiffness";

class StoryTableDialog : public QDialog {
    Q_DECLARE_TR_FUNCTIONS(StoryTableDialog)
public:
    StoryTableDialog(Session& session, QWidget* parent, const std::string& line)
        : QDialog(parent), m_table(new StoryTable(session)), m_law(new StoryLawPanel(session)) {
        setWindowTitle(tr("Story properties"));
        auto* notice = new Notice;
        m_table->setNotice(notice);
        m_table->setColumns(StoryTable::Columns::Laws);
        m_law->setOrientation(Qt::Vertical);
        m_law->setFixedWidth(fontMetrics().horizontalAdvance('0') * 48);
        useScope({lineOrFirst(session.project().building, line)});
        QAction* undo = session.document().history().createUndoAction(this);
        QAction* redo = session.document().history().createRedoAction(this);
        undo->setShortcuts(QKeySequence::Undo);
        redo->setShortcuts(QKeySequence::Redo);
        addActions({undo, redo});

        auto* left = new QVBoxLayout;
        left->addLayout(choiceRow(session.project()));
        left->addWidget(m_table, 1);
        left->addWidget(notice);
        auto* middle = new QHBoxLayout;
        middle->addLayout(left, 1);
        middle->addWidget(m_law);
        auto* layout = new QVBoxLayout(this);
        layout->addLayout(middle, 1);
        layout->addLayout(foot());
        m_table->setFocus();
        resize(1320, 600);
    }

    void reject() override {
        if (mayDropDraft())
            QDialog::reject();
    }

private:
    [[nodiscard]] bool mayDropDraft() {
        return !m_table->hasDraft() ||
               QMessageBox::question(this, windowTitle(), tr("The marked entries have not been applied. Discard them?"),
                                     QMessageBox::Discard | QMessageBox::Cancel,
                                     QMessageBox::Cancel) == QMessageBox::Discard;
    }

    void useScope(const StoryScope& scope) {
        m_table->setScope(scope);
        m_law->setLine(scope.line);
    }

    /// Adds a list to the row if it has a choice to offer. Choosing asks first, while entries are not applied.
    void addScopeBox(QHBoxLayout& row, const QString& name, const QStringList& entries, int current,
                     std::function<void(StoryScope&, int)> choose) {
        if (entries.size() < 2)
            return;
        auto* box = new QComboBox;
        box->setAccessibleName(name);
        box->addItems(entries);
        box->setCurrentIndex(current);
        connect(box, &QComboBox::activated, this, [this, box, current, choose = std::move(choose)](int index) mutable {
            current = index != current && mayDropDraft() ? index : current;
            box->setCurrentIndex(current);
            StoryScope scope = m_table->scope();
            choose(scope, current);
            useScope(scope);
        });
        row.addWidget(new QLabel(name));
        row.addWidget(box);
    }

    [[nodiscard]] QLayout* choiceRow(const Project& project) {
        auto* tabs = new QTabBar;
        tabs->setAccessibleName(tr("Columns"));
        tabs->setDrawBase(false);
        for (const QString& name :
             {tr("Backbones and hysteresis"), tr("Bending, isolation, existing dampers"), tr("Devices and limits")})
            tabs->addTab(name);
        connect(tabs, &QTabBar::currentChanged, this,
                [this](int tab) { m_table->setColumns(StoryTable::Columns(tab)); });
        auto* row = new QHBoxLayout;
        row->addWidget(tabs);
        row->addStretch();

        QStringList lines;
        for (const FrameLine& line : project.building.lines)
            lines << QString::fromStdString(line.name);
        addScopeBox(*row, tr("Frame line"), lines,
                    static_cast<int>(lines.indexOf(QString::fromStdString(m_table->scope().line))),
                    [lines](StoryScope& scope, int index) { scope.line = lines[index].toStdString(); });
        QStringList levels;
        const Goal goal = project.goal.value_or(Goal());
        for (const Goal::Level& level : goal.levels)
            levels << QString::fromStdString(level.name);
        addScopeBox(*row, tr("Limits for"), levels, 0, [](StoryScope& scope, int index) { scope.level = index; });

        auto* slopes = new QComboBox;
        slopes->setAccessibleName(tr("Stiffnesses K2 and K3"));
        slopes->addItems({tr("K2, K3 as ratios"), tr("K2, K3 as stiffnesses")});
        connect(slopes, &QComboBox::currentIndexChanged, this, [this](int index) {
            m_table->setSlopesAsStiffness(index == 1);
            QSettings().setValue(slopesKey, index == 1);
        });
        slopes->setCurrentIndex(QSettings().value(slopesKey).toBool() ? 1 : 0);
        row->addWidget(slopes);
        return row;
    }

    [[nodiscard]] QLayout* foot() {
        auto* hint = new QLabel(tr("An entry applies to every selected cell of its column. Paste from a spreadsheet "
                                   "with the top story first; extra rows add stories. Edits apply immediately."));
        hint->setWordWrap(true);
        hint->setForegroundRole(QPalette::PlaceholderText);
        auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
        buttons->button(QDialogButtonBox::Close)->setAutoDefault(false);
        connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
        auto* row = new QHBoxLayout;
        row->addWidget(hint, 1);
        row->addWidget(buttons);
        return row;
    }

    StoryTable* m_table;
    StoryLawPanel* m_law;
};

} // namespace

void showStoryTableDialog(Session& session, QWidget* parent, const std::string& line) {
    StoryTableDialog(session, parent, line).exec();
}

} // namespace dashpot::ui

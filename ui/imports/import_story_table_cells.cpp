#include "ui/imports/import_story_table_cells.h"

#include "core/model/constants.h"
#include "ui/widgets/theme.h"

#include <QAbstractItemView>
#include <QComboBox>
#include <QHeaderView>

#include <algorithm>

namespace dashpot::ui {
namespace {

constexpr int columnChoiceRows = 3;

/// In the order of StoryColumn.
QStringList storyColumnLabels() {
    using View = StoryCellsView;
    return {View::tr("Not used"),
            View::tr("Story"),
            View::tr("Mass"),
            View::tr("Weight"),
            View::tr("Stiffness"),
            View::tr("Height"),
            View::tr("Elevation"),
            View::tr("Yield force"),
            View::tr("Post-yield ratio"),
            View::tr("Mass component"),
            View::tr("Weight component"),
            View::tr("Cumulative mass"),
            View::tr("Cumulative weight"),
            View::tr("Cracking force"),
            View::tr("Cracked ratio K2/K1"),
            View::tr("Cracked stiffness K2"),
            View::tr("Post-yield stiffness"),
            View::tr("Secant ratio at yield"),
            View::tr("Cracking drift"),
            View::tr("Yield drift"),
            View::tr("Ultimate drift"),
            View::tr("Ultimate force"),
            View::tr("Hysteresis rule"),
            View::tr("Unloading exponent"),
            View::tr("Bending stiffness EI"),
            View::tr("Rotary inertia"),
            View::tr("Centre of mass"),
            View::tr("Centre of rigidity"),
            View::tr("Torsional stiffness"),
            View::tr("Story shear"),
            View::tr("Story drift"),
            View::tr("Drift ratio"),
            View::tr("Step"),
            View::tr("Load case"),
            View::tr("Direction"),
            View::tr("Tower or diaphragm"),
            View::tr("Location")};
}

} // namespace

StoryCellsView::StoryCellsView(std::function<void(const StoryMapping&)> changed) : m_changed(std::move(changed)) {
    setAccessibleName(tr("Source table"));
    setToolTip(tr("In the first rows, set the type, unit and direction of each column."));
    setEditTriggers(QAbstractItemView::NoEditTriggers);
    setTabKeyNavigation(false);
    setWordWrap(false);
    setHorizontalScrollMode(QAbstractItemView::ScrollPerPixel);
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 9);
    horizontalHeader()->setDefaultSectionSize(125);
}

void StoryCellsView::showSource(const StorySource& source) {
    constexpr std::size_t headingRows = 8;
    m_mapping = source.mapping;
    const CellTable& table = *source.table;
    const std::size_t first = m_mapping.firstRow - std::min(m_mapping.firstRow, headingRows);
    const std::size_t end = std::min(m_mapping.endRow.value_or(table.rows.size()), first + limits::stories + 100);
    const std::size_t columns = std::min<std::size_t>(table.columns(), 200);
    setRowCount(0);
    setColumnCount(static_cast<int>(columns));
    setRowCount(columnChoiceRows + static_cast<int>(end - first));
    QStringList lines{tr("Column type"), tr("Unit"), tr("Direction")};
    for (std::size_t row = first; row < end; ++row) {
        for (std::size_t column = 0; column < columns; ++column) {
            auto* item = new QTableWidgetItem(QString::fromStdString(table.rows[row].cells[column].substr(0, 200)));
            item->setToolTip(plainToolTip(item->text()));
            setItem(static_cast<int>(lines.size()), static_cast<int>(column), item);
        }
        lines << QString::number(table.rows[row].line);
    }
    setVerticalHeaderLabels(lines);
    for (std::size_t column = 0; column < columns; ++column)
        addColumnChoices(column);
}

void StoryCellsView::addColumnChoices(std::size_t column) {
    const ColumnUse guessed = m_mapping.columns[column];
    auto* holds = new QComboBox;
    holds->setAccessibleName(tr("Type of column %1").arg(column + 1));
    holds->setToolTip(plainToolTip(tr("Each row is one story, with the mass or weight of the floor above it and that "
                                      "floor's elevation above the ground.")));
    holds->addItems(storyColumnLabels());
    holds->view()->setMinimumWidth(holds->view()->sizeHintForColumn(0) + 30);
    holds->setCurrentIndex(static_cast<int>(guessed.holds));
    auto* unit = new QComboBox;
    unit->setAccessibleName(tr("Unit of column %1").arg(column + 1));
    unit->setToolTip(tr("The unit of the numbers in this column."));
    auto* direction = new QComboBox;
    direction->setAccessibleName(tr("Direction of column %1").arg(column + 1));
    direction->setToolTip(tr("The direction that this column applies to."));
    direction->addItems({tr("Any"), "X", "Y"});
    const auto show = [this, column, unit, direction, guessed] {
        const ColumnUse& use = m_mapping.columns[column];
        unit->clear();
        const auto add = [&](const std::string& name, double multiplier) {
            const QString own = QString::fromStdString(name);
            unit->addItem(multiplier == 1 ? own : QString("%1 × %2").arg(multiplier).arg(own),
                          QVariantList{own, multiplier});
        };
        for (const std::string& name : columnUnits(use.holds)) {
            add(name, 1);
            if (guessed.multiplier != 1 && (guessed.unit.empty() || guessed.unit == name)) {
                add(name, guessed.multiplier);
                add(name, 1 / guessed.multiplier);
            }
        }
        unit->setEnabled(unit->count() > 0);
        unit->setPlaceholderText(unit->count() > 0 ? tr("Choose…") : QString());
        unit->setCurrentIndex(unit->findData(QVariantList{QString::fromStdString(use.unit), use.multiplier}));
        direction->setEnabled(unit->count() > 0);
        direction->setCurrentIndex(use.direction ? 1 + static_cast<int>(*use.direction) : 0);
    };
    show();
    connect(holds, &QComboBox::activated, this, [this, column, show, guessed](int index) {
        ColumnUse& use = m_mapping.columns[column];
        const auto kind = static_cast<StoryColumn>(index);
        const ColumnUse headed =
            guessed.holds == StoryColumn::Ignored ? useOfHeading(m_mapping.headings[column]) : guessed;
        use = {kind, columnUnitNamed(kind, headed.unit), use.direction, headed.multiplier};
        use.confirmed = true;
        show();
        m_changed(m_mapping);
    });
    connect(unit, &QComboBox::activated, this, [this, column, unit](int index) {
        ColumnUse& use = m_mapping.columns[column];
        use.unit = unit->itemData(index).toList().at(0).toString().toStdString();
        use.multiplier = unit->itemData(index).toList().at(1).toDouble();
        use.confirmed = true;
        m_changed(m_mapping);
    });
    connect(direction, &QComboBox::activated, this, [this, column](int index) {
        m_mapping.columns[column].direction =
            index == 0 ? std::nullopt : std::optional(static_cast<Direction>(index - 1));
        m_changed(m_mapping);
    });
    setCellWidget(0, static_cast<int>(column), holds);
    setCellWidget(1, static_cast<int>(column), unit);
    setCellWidget(2, static_cast<int>(column), direction);
}

} // namespace dashpot::ui

#include "ui/widgets/check_list.h"

#include "ui/widgets/theme.h"

#include <QScopedValueRollback>

namespace dashpot::ui {
namespace {

std::string checkListId(const QListWidgetItem* item) {
    return item != nullptr ? item->data(Qt::UserRole).toByteArray().toStdString() : std::string();
}

} // namespace

CheckList::CheckList(const QString& name, const QString& help, QWidget* parent) : QListWidget(parent) {
    setAccessibleName(name);
    setToolTip(plainToolTip(help));
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setTextElideMode(Qt::ElideMiddle);
    setEditTriggers(DoubleClicked | EditKeyPressed);
    connect(this, &QListWidget::itemChanged, this, [this](const QListWidgetItem* item) {
        if (!m_filling)
            reportChange(*item);
    });
}

void CheckList::setEntries(std::vector<Entry> entries) {
    const QScopedValueRollback filling(m_filling, true);
    const std::string current = currentId();
    m_entries = std::move(entries);
    // Items are reused, since one of them may be in the middle of reporting its change.
    while (static_cast<std::size_t>(count()) > m_entries.size())
        delete takeItem(count() - 1);
    for (int row = 0; const Entry& entry : m_entries) {
        if (row == count())
            addItem(QString());
        QListWidgetItem& shown = *item(row++);
        shown.setFlags(shown.flags().setFlag(Qt::ItemIsEditable, m_rename != nullptr));
        shown.setData(Qt::UserRole, QByteArray::fromStdString(entry.id));
        shown.setText(entry.text.simplified());
        shown.setToolTip(entry.text.size() > 24 ? plainToolTip(entry.text) : QString());
        shown.setCheckState(entry.checked ? Qt::Checked : Qt::Unchecked);
        if (!entry.icon.isNull())
            shown.setIcon(entry.icon);
    }
    setCurrentId(current);
}

void CheckList::onRename(std::function<void(const std::string&, const QString&)> handler) {
    m_rename = std::move(handler);
}

void CheckList::onReorder(std::function<void(std::vector<std::string>)> handler) {
    setDragDropMode(InternalMove);
    connect(model(), &QAbstractItemModel::rowsMoved, this, [this, handler = std::move(handler)] {
        std::vector<std::string> ids;
        for (int row = 0; row < count(); ++row)
            ids.push_back(checkListId(item(row)));
        handler(std::move(ids));
    });
}

std::string CheckList::currentId() const {
    return checkListId(currentItem());
}

void CheckList::setCurrentId(const std::string& id) {
    for (int row = 0; row < count(); ++row)
        if (checkListId(item(row)) == id)
            setCurrentRow(row);
}

void CheckList::reportChange(const QListWidgetItem& item) {
    const std::string id = checkListId(&item);
    const auto entry = std::find_if(m_entries.begin(), m_entries.end(), [&](const Entry& e) { return e.id == id; });
    if (entry == m_entries.end())
        return;
    const bool checked = item.checkState() == Qt::Checked;
    if (checked != entry->checked && m_toggle)
        m_toggle(id, checked);
    else if (item.text() != entry->text.simplified() && m_rename)
        m_rename(id, item.text());
    setEntries(m_entries); // Takes back a change that was refused.
}

} // namespace dashpot::ui

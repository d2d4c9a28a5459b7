#pragma once

#include <QListWidget>

#include <functional>
#include <string>
#include <vector>

namespace dashpot::ui {

/// A list of named things with a check box each. It only reports what the user did: setEntries() says what then holds.
class CheckList : public QListWidget {
public:
    struct Entry {
        std::string id;
        QString text; ///< Plain.
        bool checked = false;
        QIcon icon;
    };

    /// `name` is the accessible name, and `help` the tooltip.
    CheckList(const QString& name, const QString& help, QWidget* parent = nullptr);

    /// The current entry stays current if its id is still there. A handler may call this.
    void setEntries(std::vector<Entry> entries);

    void onToggle(std::function<void(const std::string& id, bool checked)> handler) { m_toggle = std::move(handler); }
    /// Lets the user edit an entry's text in place.
    void onRename(std::function<void(const std::string& id, const QString& text)> handler);
    /// Lets the user drag entries into another order.
    void onReorder(std::function<void(std::vector<std::string> ids)> handler);

    /// Empty for none.
    [[nodiscard]] std::string currentId() const;
    void setCurrentId(const std::string& id);

private:
    void reportChange(const QListWidgetItem& item);

    std::vector<Entry> m_entries;
    std::function<void(const std::string&, bool)> m_toggle;
    std::function<void(const std::string&, const QString&)> m_rename;
    bool m_filling = false;
};

} // namespace dashpot::ui

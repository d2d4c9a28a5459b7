#pragma once

#include <QComboBox>

#include <string>
#include <vector>

namespace dashpot::ui {

/// Picks one of the user's named things, such as a layout or a hazard.
class NameBox : public QComboBox {
public:
    /// `name` is the accessible name, and `help` the tooltip.
    NameBox(const QString& name, const QString& help, QWidget* parent = nullptr);

    /// `none`, unless empty, is a first entry that stands for the empty name, and for a `chosen` that is not listed.
    void setNames(const QString& none, std::vector<std::string> names, const std::string& chosen);
    [[nodiscard]] std::string chosen() const;

private:
    QString m_none;
    std::vector<std::string> m_names; ///< By entry.
};

template <typename Named>
[[nodiscard]] std::vector<std::string> namesOf(const std::vector<Named>& things) {
    std::vector<std::string> names;
    for (const Named& thing : things)
        names.push_back(thing.name);
    return names;
}

} // namespace dashpot::ui

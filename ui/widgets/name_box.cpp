#include "ui/widgets/name_box.h"

#include "ui/widgets/theme.h"

namespace dashpot::ui {

NameBox::NameBox(const QString& name, const QString& help, QWidget* parent) : QComboBox(parent) {
    setAccessibleName(name);
    setToolTip(plainToolTip(help));
    setSizeAdjustPolicy(AdjustToMinimumContentsLengthWithIcon);
    setMinimumContentsLength(16);
}

void NameBox::setNames(const QString& none, std::vector<std::string> names, const std::string& chosen) {
    if (!none.isEmpty())
        names.emplace(names.begin());
    if (names != m_names || none != m_none) {
        m_names = std::move(names);
        m_none = none;
        clear();
        for (const std::string& name : m_names)
            addItem(name.empty() ? none : QString::fromStdString(name).simplified());
    }
    const auto found = std::find(m_names.begin(), m_names.end(), chosen);
    setCurrentIndex(found == m_names.end() ? 0 : static_cast<int>(found - m_names.begin()));
}

std::string NameBox::chosen() const {
    return currentIndex() < 0 ? std::string() : m_names.at(static_cast<std::size_t>(currentIndex()));
}

} // namespace dashpot::ui

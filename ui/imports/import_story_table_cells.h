#pragma once

#include "core/io/stories/building_import.h"

#include <QCoreApplication>
#include <QTableWidget>

#include <functional>

namespace dashpot::ui {

/// A table as its file gives it, under rows in which the user says what each column holds.
class StoryCellsView : public QTableWidget {
    Q_DECLARE_TR_FUNCTIONS(StoryCellsView)
public:
    /// `changed` gets the mapping after each choice.
    explicit StoryCellsView(std::function<void(const StoryMapping&)> changed);

    void showSource(const StorySource& source);

private:
    void addColumnChoices(std::size_t column);

    std::function<void(const StoryMapping&)> m_changed;
    StoryMapping m_mapping;
};

} // namespace dashpot::ui

#pragma once

#include <QCoreApplication>
#include <QWidget>

namespace dashpot::ui {

class Runner;

/// A progress bar with a Cancel button, which appears when a runner has been busy for a moment. It keeps its room.
class RunStatus : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(RunStatus)
public:
    explicit RunStatus(Runner& runner, QWidget* parent = nullptr);
};

} // namespace dashpot::ui

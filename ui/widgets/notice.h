#pragma once

#include "ui/widgets/theme.h"

#include <QLabel>

#include <string>
#include <vector>

namespace dashpot::ui {

/// A message in the page, on a tint of its tone: plain text that wraps. Hidden while it has nothing to say.
class Notice : public QLabel {
public:
    explicit Notice(QWidget* parent = nullptr);

    void say(Tone tone, const QString& message);
    /// One warning a line, without repeats.
    void sayWarnings(const std::vector<std::string>& warnings);
    void dismiss() { say(Tone::Neutral, {}); }
    [[nodiscard]] Tone tone() const { return m_tone; }

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    Tone m_tone = Tone::Neutral;
};

/// A modal message about something that failed, such as opening a file. Shows `message` as typed.
void showFailure(QWidget* parent, const QString& title, const QString& message);

} // namespace dashpot::ui

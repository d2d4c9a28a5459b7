#pragma once

#include "core/model/frame_model.h"
#include "ui/widgets/number_field.h"

#include <QWidget>

class QComboBox;
class QFormLayout;

namespace dashpot::ui {

class Session;

/// Changes the project's frame as one undo step. Returns the reason where that is refused.
std::optional<InputError> editFrame(Session& session, const QString& text,
                                    const std::function<void(FrameModel&)>& change);

/// A form whose rows show settings of the frame, and edit them as undo steps.
class FrameForm : public QWidget {
public:
    using Read = std::function<std::optional<double>(const FrameModel&)>;
    using Write = std::function<void(FrameModel&, std::optional<double>)>;

    explicit FrameForm(Session& session, QWidget* parent = nullptr);

    /// `blank` says what an empty field means. Without it a number is required.
    NumberField* addNumber(Dimension dimension, const QString& name, const QString& help, const QString& blank,
                           Read read, Write write);
    QComboBox* addChoice(const QString& name, const QString& help, const QStringList& items,
                         std::function<int(const FrameModel&)> read, std::function<void(FrameModel&, int)> write);
    /// `show` runs now and after every change, while there is a frame.
    void follow(std::function<void(const FrameModel&)> show);

    [[nodiscard]] QFormLayout& rows() const { return *m_rows; }

private:
    Session& m_session;
    QFormLayout* m_rows;
};

} // namespace dashpot::ui

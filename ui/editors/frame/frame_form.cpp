#include "ui/editors/frame/frame_form.h"

#include "core/model/study_edits.h"
#include "core/model/text.h"
#include "ui/document/session.h"
#include "ui/widgets/theme.h"

#include <QComboBox>
#include <QFormLayout>

namespace dashpot::ui {

std::optional<InputError> editFrame(Session& session, const QString& text,
                                    const std::function<void(FrameModel&)>& change) {
    return session.document().edit(text, [&](Project& project) {
        if (!project.frame)
            throw InputError("frame", sentence("the project has no plane frame"));
        changeSettings(project.frame, change);
    });
}

FrameForm::FrameForm(Session& session, QWidget* parent)
    : QWidget(parent), m_session(session), m_rows(new QFormLayout(this)) {
    m_rows->setContentsMargins({});
    m_rows->setVerticalSpacing(4);
}

NumberField* FrameForm::addNumber(Dimension dimension, const QString& name, const QString& help, const QString& blank,
                                  Read read, Write write) {
    auto* field = new NumberField(dimension, name, help);
    if (!blank.isEmpty())
        field->allowBlank(blank);
    field->onCommit([this, name, write = std::move(write)](std::optional<double> value) {
        return editFrame(m_session, name, [&](FrameModel& frame) { write(frame, value); });
    });
    follow([this, field, read = std::move(read)](const FrameModel& frame) {
        field->setValue(read(frame), m_session.units());
    });
    m_rows->addRow(name, field);
    return field;
}

QComboBox* FrameForm::addChoice(const QString& name, const QString& help, const QStringList& items,
                                std::function<int(const FrameModel&)> read,
                                std::function<void(FrameModel&, int)> write) {
    auto* box = new QComboBox;
    box->setAccessibleName(name);
    box->setToolTip(plainToolTip(help));
    box->addItems(items);
    connect(box, &QComboBox::activated, this, [this, name, write = std::move(write)](int index) {
        editFrame(m_session, name, [&](FrameModel& frame) { write(frame, index); });
    });
    follow([box, read = std::move(read)](const FrameModel& frame) { box->setCurrentIndex(read(frame)); });
    m_rows->addRow(name, box);
    return box;
}

void FrameForm::follow(std::function<void(const FrameModel&)> show) {
    const auto update = [this, show = std::move(show)] {
        if (m_session.project().frame)
            show(*m_session.project().frame);
    };
    connect(&m_session.document(), &Document::changed, this, update);
    update();
}

} // namespace dashpot::ui

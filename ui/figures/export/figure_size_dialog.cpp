#include "ui/figures/export/figure_size_dialog.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QCoreApplication>
#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QSpinBox>

namespace dashpot::ui {
namespace {

class FigureSizeDialog : public QDialog {
    Q_DECLARE_TR_FUNCTIONS(FigureSizeDialog)
public:
    FigureSizeDialog(QWidget& parent, const Picture& figure) : QDialog(&parent), m_figure(figure) {
        auto* form = new QFormLayout;
        auto* presets = new QComboBox;
        presets->setAccessibleName(tr("Size", "of a picture"));
        presets->addItem(tr("One column"), QSize(85, 70));
        presets->addItem(tr("One column, tall"), QSize(85, 110));
        presets->addItem(tr("Page width"), QSize(170, 100));
        presets->addItem(tr("Slide"), QSize(160, 90));
        presets->setToolTip(tr("A standard size. The text is about 8 points at every size."));
        form->addRow(tr("&Size"), presets);
        m_width = addSpinBox(*form, tr("Width"), tr(" mm"), {40, 420}, 85);
        m_height = addSpinBox(*form, tr("Height", "of a figure"), tr(" mm"), {35, 420}, 70);
        m_resolution = addSpinBox(*form, tr("PNG resolution"), tr(" dpi"), {72, 600}, 300);
        m_width->setToolTip(tr("The width on paper."));
        m_height->setToolTip(tr("The height on paper."));
        m_resolution->setToolTip(tr("Dots per inch. SVG, PDF and print are sharp at any size."));
        auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
        form->addRow(buttons);
        m_preview->setFixedSize(420, 340);
        m_preview->setAlignment(Qt::AlignCenter);
        m_preview->setAccessibleName(tr("Preview"));
        auto* row = new QHBoxLayout(this);
        row->addWidget(m_preview);
        row->addLayout(form);

        connect(presets, &QComboBox::activated, this, [this, presets] {
            m_width->setValue(presets->currentData().toSize().width());
            m_height->setValue(presets->currentData().toSize().height());
        });
        for (QSpinBox* box : {m_width, m_height})
            connect(box, &QSpinBox::valueChanged, this, [this] { showPreview(); });
        connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
        connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
        showPreview();
    }

    [[nodiscard]] FigureSize chosen() const {
        return {QSizeF(m_width->value(), m_height->value()), m_resolution->value()};
    }

private:
    static QSpinBox* addSpinBox(QFormLayout& form, const QString& name, const QString& unit, std::pair<int, int> range,
                                int value) {
        auto* box = new QSpinBox;
        box->setAccessibleName(name);
        box->setRange(range.first, range.second);
        box->setSuffix(unit);
        box->setValue(value);
        form.addRow(name, box);
        return box;
    }

    void showPreview() {
        FigureSize size = chosen();
        const QSizeF shown = size.millimetres.scaled(m_preview->size(), Qt::KeepAspectRatio);
        size.dotsPerInch = static_cast<int>(25.4 * devicePixelRatioF() * shown.width() / size.millimetres.width());
        QPixmap picture = QPixmap::fromImage(figureImage(m_figure, size));
        picture.setDevicePixelRatio(devicePixelRatioF());
        m_preview->setPixmap(picture);
    }

    const Picture& m_figure;
    QLabel* m_preview = new QLabel;
    QSpinBox* m_width = nullptr;
    QSpinBox* m_height = nullptr;
    QSpinBox* m_resolution = nullptr;
};

} // namespace

std::optional<FigureSize> askFigureSize(QWidget& parent, const Picture& figure, const QString& title) {
    FigureSizeDialog dialog(parent, figure);
    dialog.setWindowTitle(title);
    return dialog.exec() == QDialog::Accepted ? std::optional(dialog.chosen()) : std::nullopt;
}

} // namespace dashpot::ui

#include "ui/workspaces/design/warning_list.h"

#include "ui/editors/criteria/criteria_focus.h"
#include "ui/widgets/theme.h"

#include <QBoxLayout>
#include <QDialog>
#include <QDialogButtonBox>
#include <QLabel>

namespace dashpot::ui {

WarningList::WarningList(CriteriaFocus& focus)
    : CheckList(tr("All warnings"), tr("Tick a warning to acknowledge it. It then leaves the verdict until its text "
                                       "changes or the project is opened again. The report still lists it.")),
      m_focus(focus) {
    setWordWrap(true);
    setTextElideMode(Qt::ElideNone);
    setResizeMode(Adjust);
    setVerticalScrollMode(ScrollPerPixel);
    setSpacing(3);
    onToggle([&focus](const std::string& text, bool checked) {
        focus.setAcknowledged(QString::fromStdString(text), checked);
    });
    connect(&focus, &CriteriaFocus::acknowledgedChanged, this, &WarningList::showWarnings);
}

void WarningList::setWarnings(std::vector<RankedWarning> warnings) {
    if (m_warnings == warnings)
        return;
    m_warnings = std::move(warnings);
    showWarnings();
}

void WarningList::showWarnings() {
    std::vector<Entry> entries;
    for (const RankedWarning& warning : m_warnings)
        entries.push_back({warning.text.toStdString(), tr("%1: %2").arg(rankName(warning.rank), warning.text),
                           m_focus.isAcknowledged(warning.text)});
    setEntries(entries);
    const QSignalBlocker quiet(this);
    for (std::size_t i = 0; i < entries.size(); ++i) {
        const RankedWarning::Rank rank = m_warnings[i].rank;
        item(static_cast<int>(i))
            ->setForeground(entries[i].checked || rank == RankedWarning::Rank::Note ? mutedColor(palette())
                            : rank == RankedWarning::Rank::Serious                  ? toneColor(Tone::Bad, palette())
                                                                                    : palette().color(QPalette::Text));
    }
}

std::vector<RankedWarning> openWarnings(std::vector<RankedWarning> warnings, const CriteriaFocus& focus) {
    std::erase_if(warnings, [&](const RankedWarning& warning) {
        return warning.rank == RankedWarning::Rank::Note || focus.isAcknowledged(warning.text);
    });
    return warnings;
}

QString warningBullets(const std::vector<RankedWarning>& warnings, RankedWarning::Rank rank) {
    constexpr qsizetype maximumShown = 3;
    QStringList lines;
    for (const RankedWarning& warning : warnings)
        if (warning.rank == rank && lines.size() < maximumShown)
            lines << "• " + warning.text;
    return lines.join('\n');
}

void reviewWarnings(std::vector<RankedWarning> warnings, CriteriaFocus& focus, QWidget* parent) {
    QDialog dialog(parent);
    dialog.setWindowTitle(WarningList::tr("Warnings"));
    auto* list = new WarningList(focus);
    list->setWarnings(std::move(warnings));
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    auto* column = new QVBoxLayout(&dialog);
    column->addWidget(new QLabel(WarningList::tr("Tick a warning to acknowledge it.")));
    column->addWidget(list);
    column->addWidget(buttons);
    dialog.resize(dialog.fontMetrics().horizontalAdvance('0') * 100, dialog.fontMetrics().height() * 22);
    dialog.exec();
}

} // namespace dashpot::ui

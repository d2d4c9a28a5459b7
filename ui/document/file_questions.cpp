#include "ui/document/file_questions.h"

#include "ui/document/recovery_copy.h"

#include <QCoreApplication>
#include <QDir>
#include <QMessageBox>
#include <QPushButton>

namespace dashpot::ui {
namespace {

class FileQuestions {
    Q_DECLARE_TR_FUNCTIONS(FileQuestions)
};

} // namespace

RecoveryAnswer askAboutRecovery(const RecoveryCopy& copy, QWidget& window) {
    const QString path = QDir::toNativeSeparators(copy.origin().path);
    const QString time = copy.writtenAt().toString("yyyy-MM-dd HH:mm");
    const QString text =
        path.isEmpty()
            ? FileQuestions::tr("Dashpot closed unexpectedly. An untitled project was autosaved at %1.").arg(time)
            : FileQuestions::tr("Dashpot closed unexpectedly. The unsaved changes to %1 were autosaved at %2.\n\nThe "
                                "file itself is not changed until you save.")
                  .arg(path, time);
    QMessageBox box(QMessageBox::Question, FileQuestions::tr("Recover unsaved work"), text, {}, &window);
    box.setTextFormat(Qt::PlainText);
    QPushButton* recover = box.addButton(FileQuestions::tr("&Recover"), QMessageBox::AcceptRole);
    const QPushButton* discard = box.addButton(FileQuestions::tr("&Discard"), QMessageBox::DestructiveRole);
    box.setEscapeButton(box.addButton(FileQuestions::tr("&Later"), QMessageBox::RejectRole));
    box.setDefaultButton(recover);
    box.exec();
    return box.clickedButton() == recover   ? RecoveryAnswer::Recover
           : box.clickedButton() == discard ? RecoveryAnswer::Discard
                                            : RecoveryAnswer::Later;
}

ConflictAnswer askAboutConflict(const QString& path, QWidget& window) {
    const QString text =
        FileQuestions::tr("Another program has changed %1 since it was opened or saved here. Overwriting it loses "
                          "those changes.")
            .arg(QDir::toNativeSeparators(path));
    QMessageBox box(QMessageBox::Warning, FileQuestions::tr("The file has changed on disk"), text, QMessageBox::Cancel,
                    &window);
    box.setTextFormat(Qt::PlainText);
    QPushButton* saveAs = box.addButton(FileQuestions::tr("Save &as…"), QMessageBox::AcceptRole);
    const QPushButton* overwrite = box.addButton(FileQuestions::tr("&Overwrite"), QMessageBox::DestructiveRole);
    box.setDefaultButton(saveAs);
    box.exec();
    return box.clickedButton() == saveAs      ? ConflictAnswer::SaveAs
           : box.clickedButton() == overwrite ? ConflictAnswer::Overwrite
                                              : ConflictAnswer::Cancel;
}

} // namespace dashpot::ui

#include "ui/language/language.h"

#include "core/model/text.h"
#include "core/model/version.h"
#include "ui/language/catalogue.h"

#include <QCoreApplication>
#include <QDir>
#include <QLibraryInfo>
#include <QSettings>

namespace dashpot::ui {
namespace {

constexpr auto languageKey = "language";
constexpr auto englishCode = "en";
constexpr auto catalogueFolder = ":/translations";

bool hasLanguage(const QString& code) {
    return languageCodes().contains(code);
}

std::string translatedPattern(std::string_view pattern) {
    return QCoreApplication::translate(Catalogue::context, std::string(pattern).c_str()).toStdString();
}

} // namespace

QStringList languageCodes() {
    QStringList codes{englishCode};
    for (const QFileInfo& file : QDir(catalogueFolder).entryInfoList({"dashpot_*.qm"}, QDir::Files, QDir::Name))
        codes << file.baseName().section('_', 1);
    return codes;
}

QString chosenLanguage() {
    const QString code = QSettings().value(languageKey).toString();
    return hasLanguage(code) ? code : QString();
}

void chooseLanguage(const QString& code) {
    QSettings().setValue(languageKey, code);
}

QString preferredLanguage(const QLocale& locale) {
    for (QString tag : QStringList(chosenLanguage()) + locale.uiLanguages())
        for (const QString& code : {tag.replace('-', '_'), tag.section('_', 0, 0)})
            if (hasLanguage(code))
                return code;
    return englishCode;
}

bool useLanguage(const QString& code) {
    if (!hasLanguage(code))
        return false;
    QCoreApplication* application = QCoreApplication::instance();
    setPatternTranslator(nullptr);
    qDeleteAll(application->findChildren<QTranslator*>(Qt::FindDirectChildrenOnly));
    if (code == englishCode)
        return true;

    // The translator installed last is asked first. Qt's answers only for Qt's own classes, and ours for any.
    auto* ours = new Catalogue(application);
    if (!ours->load("dashpot_" + code, catalogueFolder))
        return false;
    QCoreApplication::installTranslator(ours);
    auto* qts = new QTranslator(application);
    const QString folder = QLibraryInfo::path(QLibraryInfo::TranslationsPath);
    if (qts->load("qtbase_" + code, folder) || qts->load("qt_" + code, folder))
        QCoreApplication::installTranslator(qts);
    setPatternTranslator(translatedPattern);
    return true;
}

QString textIn(const QString& code, const char* source) {
    Catalogue catalogue;
    const bool loaded = catalogue.load("dashpot_" + code, catalogueFolder);
    const QString text = loaded ? catalogue.translate(nullptr, source, nullptr, -1) : QString();
    return text.isEmpty() ? QString::fromUtf8(source) : text;
}

void nameApplication() {
    QCoreApplication::setOrganizationName("Dashpot");
    QCoreApplication::setApplicationName("Dashpot");
    QCoreApplication::setApplicationVersion(programVersion());
}

} // namespace dashpot::ui

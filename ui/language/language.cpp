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

QString windowLanguage = englishCode;
thread_local const QTranslator* scopedCatalogue = nullptr;

/// Installed last, and so asked first. Within a LanguageScope it answers everything, in English if need be.
class ScopeTranslator : public QTranslator {
public:
    using QTranslator::QTranslator;

    QString translate(const char* context, const char* source, const char* disambiguation, int n) const override {
        if (scopedCatalogue == nullptr)
            return {};
        const QString text = scopedCatalogue->translate(context, source, disambiguation, n);
        return text.isEmpty() ? QString::fromUtf8(source) : text;
    }
};

bool hasLanguage(const QString& code) {
    return languageCodes().contains(code);
}

std::string translatedPattern(std::string_view pattern) {
    return QCoreApplication::translate(Catalogue::context, std::string(pattern).c_str()).toStdString();
}

/// The translator installed last is asked first. Qt's answers only for Qt's own classes, and ours for any.
bool installCatalogues(const QString& code, QCoreApplication* application) {
    auto* ours = new Catalogue(application);
    if (!ours->load("dashpot_" + code, catalogueFolder))
        return false;
    QCoreApplication::installTranslator(ours);
    auto* qts = new QTranslator(application);
    const QString folder = QLibraryInfo::path(QLibraryInfo::TranslationsPath);
    if (qts->load("qtbase_" + code, folder) || qts->load("qt_" + code, folder))
        QCoreApplication::installTranslator(qts);
    return true;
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
    if (code != englishCode && !installCatalogues(code, application))
        return false;
    QCoreApplication::installTranslator(new ScopeTranslator(application));
    setPatternTranslator(translatedPattern);
    windowLanguage = code;
    return true;
}

LanguageScope::LanguageScope(const QString& code) : m_outer(scopedCatalogue) {
    if (code.isEmpty() || code == windowLanguage || !hasLanguage(code))
        return;
    m_catalogue = std::make_unique<Catalogue>();
    std::ignore = m_catalogue->load("dashpot_" + code, catalogueFolder); // English has none.
    scopedCatalogue = m_catalogue.get();
}

LanguageScope::~LanguageScope() {
    scopedCatalogue = m_outer;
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

#pragma once

#include "ui/document/document.h"
#include "ui/widgets/units.h"

#include <set>

namespace dashpot {
class HazardCache;
}

namespace dashpot::ui {

class LiveDesign;

/// What the pages of one window share: the document, the live optimum, and what the user is pointing at.
class Session : public QObject {
    Q_OBJECT
public:
    explicit Session(Project project);
    ~Session() override;

    [[nodiscard]] Document& document() { return m_document; }
    [[nodiscard]] const Project& project() const { return m_document.project(); }
    [[nodiscard]] Snapshot snapshot() const { return m_document.snapshot(); }
    [[nodiscard]] Units units() const { return Units(project().display); }
    /// For workers to capture.
    [[nodiscard]] std::shared_ptr<HazardCache> cache() const { return m_cache; }
    [[nodiscard]] LiveDesign& design() { return *m_design; }

    /// The layout that is edited by hand in Design, or null. The name is remembered while no layout has it, so that
    /// redoing a layout's creation makes it current again.
    [[nodiscard]] const Layout* currentLayout() const;
    void setCurrentLayout(const std::string& name);

    /// The story under the mouse in any drawing, table or figure, from 0; -1 for none.
    [[nodiscard]] int hoveredStory() const { return m_hoveredStory; }
    void setHoveredStory(int story);

    /// From 0. Holds only stories that exist.
    [[nodiscard]] const std::set<std::size_t>& selectedStories() const { return m_selectedStories; }
    void setSelectedStories(std::set<std::size_t> stories);

signals:
    void currentLayoutChanged();
    void hoveredStoryChanged(int story);
    void selectionChanged();
    /// Emit it to bring a workspace or a study to the front.
    void pageRequested(const QString& id);
    /// Emit it to show a passing remark, or the reason for a refused edit, in the status bar.
    void remarked(const QString& text);

private:
    Document m_document;
    std::shared_ptr<HazardCache> m_cache;
    std::string m_currentLayout;
    int m_hoveredStory = -1;
    std::set<std::size_t> m_selectedStories;
    std::unique_ptr<LiveDesign> m_design;
};

} // namespace dashpot::ui

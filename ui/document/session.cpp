#include "ui/document/session.h"

#include "core/motion/hazard_cache.h"
#include "ui/solver/live_design.h"

namespace dashpot::ui {

Session::Session(Project project) : m_document(std::move(project)), m_cache(std::make_shared<HazardCache>()) {
    connect(&m_document, &Document::replaced, this, [this] {
        m_currentLayout.clear();
        setSelectedStories({});
    });
    connect(&m_document, &Document::changed, this, [this] {
        setSelectedStories(m_selectedStories);
        setHoveredStory(m_hoveredStory);
    });
    m_design = std::make_unique<LiveDesign>(m_document, m_cache); // Connects next, so pages find it up to date.
    m_design->setParent(this);
}

Session::~Session() = default;

const Layout* Session::currentLayout() const {
    for (const Layout& layout : project().layouts)
        if (layout.name == m_currentLayout)
            return &layout;
    return nullptr;
}

void Session::setCurrentLayout(const std::string& name) {
    if (std::exchange(m_currentLayout, name) != name)
        emit currentLayoutChanged();
}

void Session::setHoveredStory(int story) {
    if (story < 0 || story >= static_cast<int>(project().building.stories.size()))
        story = -1;
    if (std::exchange(m_hoveredStory, story) != story)
        emit hoveredStoryChanged(story);
}

void Session::setSelectedStories(std::set<std::size_t> stories) {
    stories.erase(stories.lower_bound(project().building.stories.size()), stories.end());
    if (std::exchange(m_selectedStories, stories) != stories)
        emit selectionChanged();
}

} // namespace dashpot::ui

#include "director/run_start.h"

#include "base/numbers.h"
#include "game/descent.h"

static int party_size_of(const Recipe *recipe)
{
    const Parameter *size = parameters_find(recipe_stage(recipe, STAGE_STRUCTURE)->parameters, "party_size");
    return size ? parameter_get(size, recipe_settings(recipe, STAGE_STRUCTURE)) : LEVEL_USUAL_PARTY;
}

static int first_depth(RunStart start, const Recipe *recipe, const Level *level)
{
    if (start.depth)
        return start.depth;
    if (level)
        return level_depth(level);
    return start.mode == MODE_CLASSIC ? recipe_depth(recipe) : 1;
}

Campaign run_start_campaign(const Rules *rules, RunStart start, uint64_t seed, const Recipe *recipe,
                            const Level *level)
{
    int depth = int_clamp(first_depth(start, recipe, level), 1, rules->floors);
    Campaign campaign = campaign_new(rules, seed, start.mode, start.difficulty);
    if (rules_have_builds(rules, start.mode))
        campaign.build.draft = start.draft;
    if (depth > 1) {
        descent_skip_to(&campaign, rules, depth, level ? level->party_size : party_size_of(recipe));
        campaign.path = PATH_COUNT / 2; /* neither the safe way nor the risky one */
    }
    campaign.first_depth = start.depth || depth > 1 ? depth : 0;
    if (start.floors || (start.mode == MODE_CLASSIC && depth > 1))
        campaign.last_depth =
            start.mode == MODE_CLASSIC ? depth : int_min(depth + start.floors - 1, rules->floors);
    campaign.unranked = campaign.first_depth || campaign.last_depth || campaign.build.draft.given;
    return campaign;
}

RunStart run_start_of(const Campaign *campaign)
{
    int floors = campaign->last_depth ? campaign->last_depth - int_max(campaign->first_depth, 1) + 1 : 0;
    PartyDraft draft = campaign->build.draft;
    draft.given = campaign->first_depth > 1 ? 0 : draft.given; /* those come with the depth */
    return (RunStart){campaign->mode, campaign->difficulty, campaign->first_depth, floors, draft};
}

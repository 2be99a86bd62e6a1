#include "support/check.h"

#include "base/memory.h"
#include "base/text.h"
#include "game/rules/rules_file.h"
#include "offscreen.h"
#include "render/figures.h"
#include "render/tilemap/areas.h"

#include <SDL_image.h>
#include <dirent.h>
#include <string.h>
#include <sys/stat.h>

static void assert_drawable(const char *path)
{
    SDL_RWops *file = SDL_RWFromFile(path, "rb");
    if (!file)
        check_fail("the picture exists:", path, __FILE__, __LINE__);
    SDL_Surface *surface = IMG_LoadSizedSVG_RW(file, 64, 64);
    SDL_RWclose(file);
    if (!surface)
        check_fail("the picture rasterises:", path, __FILE__, __LINE__);
    const uint8_t *bytes = surface->pixels;
    int painted = 0;
    for (int alpha = 3; alpha < surface->h * surface->pitch; alpha += 4)
        painted += bytes[alpha] > 32;
    SDL_FreeSurface(surface);
    if (painted < 16)
        check_fail("the picture is not blank:", path, __FILE__, __LINE__);
}

static void assert_shipped(const char *folder, const char *name, const char *ending)
{
    Path path;
    text_print(path.text, sizeof path.text, "%s/%s/%s%s.svg", SHIPPED_ASSETS, folder, name, ending);
    assert_drawable(path.text);
}

static int check_pictures_in(const char *folder)
{
    DIR *listing = opendir(folder);
    REQUIRE(listing);
    int count = 0;
    for (const struct dirent *entry = readdir(listing); entry; entry = readdir(listing)) {
        Path path = path_join(folder, entry->d_name);
        if (text_ends_with(path.text, ".svg")) {
            assert_drawable(path.text);
            count++;
        } else if (entry->d_name[0] != '.' && file_is_folder(path.text)) {
            count += check_pictures_in(path.text);
        }
    }
    closedir(listing);
    return count;
}

TEST(every_shipped_picture_rasterises_and_is_not_blank)
{
    assert_true(check_pictures_in(SHIPPED_ASSETS) > 100);
}

static void assert_artwork(Artwork artwork)
{
    assert_shipped(artwork.folder, artwork.name, "");
}

TEST(every_hero_species_item_and_key_has_its_art)
{
    Error error;
    Rules *rules = memory_new(1, sizeof *rules);
    REQUIRE_OK(rules_load(shipped_data(), rules, &error), error);
    View view = {.rules = rules};
    for (CombatType type = 0; type < TYPE_COUNT; type++)
        assert_artwork(artwork_of_unit(rules, &(UnitView){.is_hero = true, .types = type_set_of(type)}));
    for (int i = 0; i < rules->species_count; i++)
        assert_artwork(artwork_of_unit(rules, &(UnitView){.species = i}));
    for (int i = 0; i < rules->item_count; i++)
        assert_artwork(artwork_of_pickup(&view, &(PickupView){.kind = ENTITY_ITEM, .what = i}));
    for (EntityKind kind = ENTITY_ORB; kind <= ENTITY_SHOP; kind++)
        assert_artwork(artwork_of_pickup(&view, &(PickupView){.kind = kind}));
    assert_artwork(artwork_of_key(&(KeyView){.is_bomb = true}));
    for (int style = 0; style < KEY_STYLES; style++) {
        assert_artwork(artwork_of_key(&(KeyView){.style = style}));
        assert_shipped("items", "lock-", (char[]){(char)('0' + style), '\0'});
    }
    free(rules);
}

static void assert_listed(const char *folder, const PictureList *list)
{
    for (int i = 0; i < list->count; i++)
        assert_shipped(folder, list->names[i], "");
}

static void assert_floor(const char *name)
{
    for (int variant = 0; variant < FLOOR_VARIANTS; variant++)
        assert_shipped("terrain/floors", name, (char[]){'-', (char)('1' + variant), '\0'});
}

TEST(every_theme_has_its_art)
{
    Error error;
    Themes *themes = memory_new(1, sizeof *themes);
    REQUIRE_OK(themes_load(SHIPPED_ASSETS, themes, &error), error);
    for (const Theme *theme = themes->themes; theme < themes->themes + themes->count; theme++) {
        for (int i = 0; i < theme->floors.count; i++)
            assert_floor(theme->floors.names[i]);
        assert_listed("terrain/patches", &theme->patches);
        assert_listed("terrain/props", &theme->props);
        assert_listed("terrain/hangings", &theme->hangings);
        assert_shipped("terrain/hangings", theme->lamp, "");
        assert_shipped("terrain/walls", theme->masonry, "-front");
        assert_shipped("terrain/walls", theme->masonry, "-across");
        assert_shipped("terrain/walls", theme->masonry, "-down");
    }
    assert_floor("start");
    assert_floor("lair");
    free(themes);
}

TEST(every_kind_of_terrain_has_its_art)
{
    const Rules *rules = offscreen_rules();
    for (int i = 0; i < rules->terrain_count; i++)
        assert_shipped("tiles", rules->terrain[i].id, "");
    Error error;
    Areas *areas = memory_new(1, sizeof *areas);
    REQUIRE_OK(areas_load(SHIPPED_ASSETS, areas, &error), error);
    for (const Area *area = areas->areas; area < areas->areas + areas->count; area++) {
        int terrain = BARE_FLOOR;
        REQUIRE_OK(rules_find_terrain(rules, area->id, &terrain, &error), error);
        assert_listed("terrain/areas", &area->marks);
        for (int i = 0; i < area->layer_count; i++)
            if (area->layers[i].picture[0])
                assert_shipped("terrain/areas", area->layers[i].picture, "");
    }
    free(areas);
}

/* Loads a shipped file with the first `old` changed to `new`, and expects a refusal. */
static void assert_refused(const char *name, bool (*load)(const char *assets, Error *error), const char *old,
                           const char *new, const char *cause)
{
    Error error;
    char *shipped = file_read_text(path_join(SHIPPED_ASSETS, name).text, &error);
    REQUIRE_OK(shipped, error);
    const char *place = strstr(shipped, old);
    REQUIRE(place);
    Text changed = {0};
    text_append(&changed, "%.*s%s%s", (int)(place - shipped), shipped, new, place + strlen(old));
    Path folder = scratch_folder();
    assert_int_equal(mkdir(path_join(folder.text, "terrain").text, 0700), 0);
    Path path = path_join(folder.text, name);
    REQUIRE_OK(file_write(path.text, changed.chars, (size_t)changed.length, &error), error);
    assert_false(load(folder.text, &error));
    assert_contains(error.message, path.text);
    assert_contains(error.message, cause);
    scratch_remove(folder.text);
    free(changed.chars);
    free(shipped);
}

static bool load_themes(const char *assets, Error *error)
{
    static Themes themes;
    return themes_load(assets, &themes, error);
}

static bool load_areas(const char *assets, Error *error)
{
    static Areas areas;
    return areas_load(assets, &areas, error);
}

static void assert_themes_refused(const char *old, const char *new, const char *cause)
{
    assert_refused("themes.json", load_themes, old, new, cause);
}

TEST(a_faulty_areas_file_is_refused_for_its_cause)
{
    const char *name = "terrain/areas.json";
    assert_refused(name, load_areas, "\"colour\": \"#", "\"colour\": \"x",
                   "areas: entry 1: layers: entry 1: colour: expected a colour");
    assert_refused(name, load_areas, "\"colour\"", "\"picture\": \"web\", \"colour\"",
                   "either a colour or a picture");
    assert_refused(name, load_areas, "\"oil\"", "\"grass\"", "\"grass\" is used twice");
    assert_refused(name, load_areas, "\"drop\": ", "\"drop\": 10", "drop");
}

TEST(a_faulty_themes_file_is_refused_for_its_cause)
{
    assert_themes_refused("\"version\": 1", "\"version\": 99", "version");
    assert_themes_refused("\"floor\": \"#", "\"floor\": \"x", "drawn_in: floor: expected a colour");
    assert_themes_refused("\"crypt\"", "\"moss\"", "\"moss\" is used twice");
    assert_themes_refused("[\"slab\", \"flags\", \"cobble\", \"brick\"]", "[]", "floors: give at least one");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_shipped_picture_rasterises_and_is_not_blank),
        cmocka_unit_test(every_hero_species_item_and_key_has_its_art),
        cmocka_unit_test(every_theme_has_its_art),
        cmocka_unit_test(every_kind_of_terrain_has_its_art),
        cmocka_unit_test(a_faulty_areas_file_is_refused_for_its_cause),
        cmocka_unit_test(a_faulty_themes_file_is_refused_for_its_cause),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

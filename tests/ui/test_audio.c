#include "support/check.h"

#include "ui/audio/audio.h"
#include "ui/audio/mixer.h"

#include <SDL.h>

TEST(every_sound_is_audible_short_and_ends_without_a_click)
{
    for (Sound sound = SOUND_TICK; sound < SOUND_COUNT; sound++) {
        Clip clip = synth_render(sound);
        int peak = 0;
        for (int i = 0; i < clip.count; i++)
            peak = SDL_max(peak, abs(clip.samples[i]));
        assert_in_range(peak, 1500, 24000);
        assert_in_range(clip.count, SYNTH_RATE / 50, 3 * SYNTH_RATE);
        assert_true(abs(clip.samples[0]) < 50 && abs(clip.samples[clip.count - 1]) < 50);
        free(clip.samples);
    }
}

TEST(the_loudest_sounds_together_do_not_clip)
{
    const Sound sounds[] = {SOUND_HIT_STRONG, SOUND_HIT, SOUND_SLAY, SOUND_FALL, SOUND_ORB};
    Clip clips[5];
    Mixer mixer = {0};
    for (int i = 0; i < 5; i++) {
        clips[i] = synth_render(sounds[i]);
        mixer_play(&mixer, &clips[i], 100);
    }
    int16_t samples[SYNTH_RATE / 4];
    mixer_fill(&mixer, samples, SYNTH_RATE / 4);
    int peak = 0;
    for (int i = 0; i < SYNTH_RATE / 4; i++)
        peak = SDL_max(peak, abs(samples[i]));
    assert_in_range(peak, 24000, MIXER_CEILING);
    for (int i = 0; i < 5; i++)
        free(clips[i].samples);
}

TEST(a_device_that_comes_late_is_found_and_given_back_in_silence)
{
    Audio *audio = audio_new();
    SDL_setenv("SDL_AUDIODRIVER", "none", true);
    audio_play(audio, SOUND_TICK, 50);
    assert_true(audio_update(audio, 0));
    assert_false(audio_update(audio, 6000));

    SDL_setenv("SDL_AUDIODRIVER", "dummy", true);
    audio_play(audio, SOUND_TICK, 0);
    assert_false(SDL_WasInit(SDL_INIT_AUDIO));
    audio_play(audio, SOUND_TICK, 50);
    assert_true(audio_update(audio, 60000) && audio_update(audio, 63000));
    assert_true(SDL_WasInit(SDL_INIT_AUDIO));
    assert_false(audio_update(audio, 66000));
    assert_false(SDL_WasInit(SDL_INIT_AUDIO));
    audio_free(audio);
    SDL_Quit();
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_sound_is_audible_short_and_ends_without_a_click),
        cmocka_unit_test(the_loudest_sounds_together_do_not_clip),
        cmocka_unit_test(a_device_that_comes_late_is_found_and_given_back_in_silence),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

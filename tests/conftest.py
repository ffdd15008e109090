"""Fixtures that every test may use, and the run's last line."""
import os

import pytest

pytest.register_assert_rewrite("harness")

from harness import Work  # noqa: E402 (after the line above, so that its asserts explain themselves)

os.environ.update(PYOPENGL_PLATFORM="egl", EGL_PLATFORM="surfaceless")


@pytest.fixture
def work(tmp_path):
    return Work(tmp_path)


@pytest.fixture(scope="module")
def shared_work(tmp_path_factory):
    return Work(tmp_path_factory.mktemp("shared"))


@pytest.fixture(scope="module")
def browser():
    import chromium
    driver = chromium.start()
    yield driver
    driver.quit()


def pytest_unconfigure(config):
    terminal = config.pluginmanager.get_plugin("terminalreporter")
    if terminal and not hasattr(config, "workerinput"):
        passed, failed, errors, skipped = (len(terminal.stats.get(kind, [])) for kind in
                                           ("passed", "failed", "error", "skipped"))
        terminal.write_line(f"{passed} passed, {failed + errors} failed" + f", {skipped} skipped" * bool(skipped))

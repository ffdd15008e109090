"""A headless Chromium that draws on the CPU and stays off the network."""
import os
import shutil

from selenium import webdriver
from selenium.webdriver.chrome.service import Service

FLAGS = """--headless=new --use-angle=swiftshader --enable-unsafe-swiftshader --disable-dev-shm-usage --no-first-run
           --disable-background-networking --disable-component-update --disable-sync --disable-quic"""


def start():
    options = webdriver.ChromeOptions()
    # Chromium will not start its sandbox as root, which is how containers run.
    for flag in FLAGS.split() + ["--no-sandbox"] * (os.getuid() == 0):
        options.add_argument(flag)
    options.set_capability("goog:loggingPrefs", {"browser": "ALL"})
    driver = webdriver.Chrome(service=Service(shutil.which("chromedriver")), options=options)
    driver.set_script_timeout(120)
    return driver

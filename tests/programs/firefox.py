"""A headless Firefox with a fresh profile and no network, driven over Marionette."""

import json
import os
import socket
import subprocess
import time
from contextlib import contextmanager

from helpers import program

PREFERENCES = {
    "marionette.port": 0,
    "network.dns.disabled": True,
    "network.trr.mode": 5,
    "network.proxy.type": 0,
    "network.captive-portal-service.enabled": False,
    "network.connectivity-service.enabled": False,
    "services.settings.server": "data:,#remote-settings-dummy/v1",
    "app.update.disabledForTesting": True,
    "app.normandy.enabled": False,
    "extensions.update.enabled": False,
    "extensions.systemAddon.update.enabled": False,
    "extensions.getAddons.cache.enabled": False,
    "extensions.blocklist.enabled": False,
    "media.gmp-manager.updateEnabled": False,
    "datareporting.policy.dataSubmissionEnabled": False,
    "datareporting.healthreport.uploadEnabled": False,
    "datareporting.usage.uploadEnabled": False,
    "toolkit.telemetry.enabled": False,
    "browser.safebrowsing.malware.enabled": False,
    "browser.safebrowsing.phishing.enabled": False,
    "browser.region.network.url": "",
    "browser.newtabpage.enabled": False,
    "browser.startup.page": 0,
    "dom.push.connection.enabled": False,
    # As docs/hunspell.md tells users of Firefox ESR.
    "xpinstall.signatures.required": False,
}


@contextmanager
def firefox(profile):
    """Yield a function that sends one Marionette command and returns its result."""
    profile.mkdir()
    lines = (f"user_pref({json.dumps(k)}, {json.dumps(v)});\n" for k, v in PREFERENCES.items())
    (profile / "user.js").write_text("".join(lines))
    process = subprocess.Popen(
        [program("firefox-esr"), "--headless", "--marionette", "--no-remote", "--profile", profile],
        # Without the variable, Firefox ignores the preference for its settings server.
        env=os.environ | {"HOME": str(profile), "MOZ_REMOTE_SETTINGS_DEVTOOLS": "1"},
    )
    try:
        port, deadline = profile / "MarionetteActivePort", time.monotonic() + 180
        while not (port.exists() and port.read_text()):
            assert process.poll() is None and time.monotonic() < deadline, "Firefox did not start"
            time.sleep(0.2)
        with socket.create_connection(("127.0.0.1", int(port.read_text())), 180) as connection:
            stream = connection.makefile("rb")

            def send(command, **arguments):
                message = json.dumps([0, 1, command, arguments]).encode()
                connection.sendall(b"%d:%s" % (len(message), message))
                _, _, error, result = _receive(stream)
                assert not error, error
                return result.get("value")

            _receive(stream)
            send("WebDriver:NewSession")
            yield send
    finally:
        process.terminate()
        process.wait(60)


def _receive(stream):
    size = b""
    while (digit := stream.read(1)).isdigit():
        size += digit
    return json.loads(stream.read(int(size)))

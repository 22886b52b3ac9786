"""The published portal's settings, with every outside service replaced by a local one."""

import os
from datetime import datetime

from django.utils import timezone
from observation_portal.settings import *  # noqa: F403

DEBUG = False
ALLOWED_HOSTS = ["127.0.0.1", "localhost"]
DRAMATIQ_BROKER = {"BROKER": "dramatiq.brokers.stub.StubBroker", "OPTIONS": {}, "MIDDLEWARE": []}
EMAIL_BACKEND = "django.core.mail.backends.dummy.EmailBackend"
PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]
STATICFILES_DIRS: list[str] = []

# So that a benchmark times the portal's work, and not new connections, log lines or evictions.
DATABASES["default"]["CONN_MAX_AGE"] = None  # noqa: F405
LOGGING["loggers"] = {"": {"handlers": ["console"], "level": "ERROR"}}  # noqa: F405
CACHES["locmem"]["OPTIONS"] = {"MAX_ENTRIES": 100_000}  # noqa: F405

if frozen := os.environ.get("FROZEN_NOW"):
    timezone.now = lambda: datetime.fromisoformat(frozen)

"""Creates the portal's tables, then the user, semesters and proposals given as JSON."""

import json
import sys
from typing import Any

import django
from django.core.management import call_command


def seed(plan: dict[str, Any]) -> None:
    # Models can be imported only once Django is set up.
    from django.contrib.auth.models import User
    from observation_portal.proposals import models

    user = plan["user"]
    call_command("create_user", user=user["name"], password=user["password"], token=user["token"])
    member = User.objects.get(username=user["name"])
    for semester in plan["semesters"]:
        models.Semester.objects.create(**semester)
    sca = models.ScienceCollaborationAllocation.objects.create(id="tst", name="Test")
    for one in plan["proposals"]:
        proposal = models.Proposal.objects.create(
            id=one["id"], title=one["id"], active=one["active"], sca=sca
        )
        models.Membership.objects.create(proposal=proposal, user=member, role="PI")
        for allocation in one["allocations"]:
            models.TimeAllocation.objects.create(proposal=proposal, **allocation)


django.setup()
call_command("migrate", verbosity=0)
seed(json.loads(sys.argv[1]))

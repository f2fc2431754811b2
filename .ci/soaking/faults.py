"""What goes wrong. Each fault ends with its cause removed, and both instances must then recover by themselves."""

import signal
import time


def kill_instance(site, chance):
    """An instance is killed"""
    instance = chance.choice(site.instances)
    with instance.away():
        instance.kill()
        instance.start()
        instance.await_health()
        site.warm(instance)


def pause_instance(site, chance):
    """An instance is paused until the other takes its jobs"""
    instance = chance.choice(site.instances)
    with instance.away():
        instance.process.send_signal(signal.SIGSTOP)
        time.sleep(chance.uniform(12, 16))
        instance.process.send_signal(signal.SIGCONT)


def kill_database(site, chance):
    """The database is killed"""
    site.postgres.kill()
    time.sleep(chance.uniform(0, 3))


def pause_database(site, chance):
    """The database is paused"""
    site.postgres.signal_all(signal.SIGSTOP)
    time.sleep(chance.uniform(1, 14))
    site.postgres.signal_all(signal.SIGCONT)


def cut_connections(site, chance):
    """Connections are cut"""
    for _ in range(chance.randint(1, 3)):
        for instance in chance.sample(site.instances, chance.randint(1, 2)):
            instance.relay.cut()
        time.sleep(chance.uniform(0.1, 1))


def end_sessions(site, chance):
    """The database ends every session"""
    site.postgres.rows("select pg_terminate_backend(pid) from pg_stat_activity"
                       " where backend_type = 'client backend' and pid <> pg_backend_pid()")


def lose_commits(site, chance):
    """Commits succeed, and their answers are lost"""
    for instance in site.instances:
        instance.relay.losing_commits = True
    time.sleep(chance.uniform(1, 3))
    for instance in site.instances:
        instance.relay.losing_commits = False


def fill_database_disk(site, chance):
    """The database's disk is full"""
    site.postgres.disk.stay_full(chance.uniform(2, 6))


def fill_instance_disk(site, chance):
    """An instance's disk is full"""
    chance.choice(site.instances).disk.stay_full(chance.uniform(2, 5))


# In a hundred. A killed instance costs the most, in starting again.
MIX = {kill_instance: 6, pause_instance: 4, kill_database: 18, pause_database: 8, cut_connections: 18,
       end_sessions: 10, lose_commits: 14, fill_database_disk: 12, fill_instance_disk: 10}


def draw(count, chance):
    """The mix in a seeded order. A short run has one of each before it has two of any."""
    faults = list(MIX)
    rest = [fault for fault, share in MIX.items() for _ in range(share * -(-count // 100) - 1)]
    faults = (faults + chance.sample(rest, len(rest)))[:count]
    chance.shuffle(faults)
    return faults


def strike(fault, site, chance):
    """Lands among a round's calls, or among the jobs that they start."""
    time.sleep(chance.uniform(0, 1.5))
    fault(site, chance)
    site.postgres.revive()
    site.await_health()

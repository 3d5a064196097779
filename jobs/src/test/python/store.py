"""An S3 on loopback, by moto, that remembers every request and every state that it has passed through."""

import threading
from dataclasses import dataclass

from moto.core import DEFAULT_ACCOUNT_ID
from moto.s3.models import s3_backends
from moto.server import create_backend_app
from werkzeug.serving import make_server

REGION = "us-east-1"


@dataclass
class Request:
    method: str
    path: str
    authorization: str


class Store:
    def __init__(self):
        self.requests = []
        self.states = {}
        self._backend = s3_backends[DEFAULT_ACCOUNT_ID]["aws"]
        self._moto = create_backend_app("s3")
        self._changed = threading.Condition()
        self._server = make_server("127.0.0.1", 0, self._serve, threaded=True)
        threading.Thread(target=self._server.serve_forever, daemon=True).start()

    def close(self):
        self._server.shutdown()
        self._backend.reset()

    def flags(self, keys=True):
        """With this provider, endpoint and region, S3A never looks for AWS or for a machine's own credentials."""
        settings = {
            "endpoint": f"http://127.0.0.1:{self._server.port}",
            "endpoint.region": REGION,
            "path.style.access": "true",
            "aws.credentials.provider": "org.apache.hadoop.fs.s3a.SimpleAWSCredentialsProvider",
        } | ({"access.key": "dummy", "secret.key": "dummy"} if keys else {})
        return [word for key, value in settings.items() for word in ("--conf", f"spark.hadoop.fs.s3a.{key}={value}")]

    def bucket(self, files=None):
        """The name of a new bucket with these files."""
        with self._changed:
            name = f"bucket-{len(self.states)}"
            self._backend.create_bucket(name, REGION)
            for key, content in (files or {}).items():
                self._backend.put_object(name, key, content)
            self.states[name] = [self.files(name)]
        return name

    def files(self, bucket):
        with self._changed:
            keys = self._backend.get_bucket(bucket).keys
            return {name: keys[name].value for name in keys if not name.endswith("/")}

    def wait_until(self, condition, process):
        with self._changed:
            while not self._changed.wait_for(condition, timeout=1):
                assert process.poll() is None, process.stderr.read()

    def _serve(self, environ, start_response):
        with self._changed:
            response = list(self._moto(environ, start_response))
            request = Request(environ["REQUEST_METHOD"], environ["PATH_INFO"], environ.get("HTTP_AUTHORIZATION", ""))
            self.requests.append(request)
            bucket = request.path.split("/")[1]
            if request.method not in ("GET", "HEAD"):
                # A lease only makes the next run wait.
                state = {name: content for name, content in self.files(bucket).items() if ".lease-" not in name}
                if state != self.states[bucket][-1]:
                    self.states[bucket].append(state)
            self._changed.notify_all()
        return response

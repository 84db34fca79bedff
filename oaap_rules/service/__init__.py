"""``oaap serve``: decisions and comparisons over HTTP, and the web page. It needs the extra ``serve``."""

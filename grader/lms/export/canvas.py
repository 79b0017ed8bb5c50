"""A QTI 1.2 zip that Canvas imports as a quiz: a group for each question, from which one item is drawn."""

import io
import zipfile
from collections.abc import Iterable
from xml.etree.ElementTree import Element

from grader.lms.export.accepted import Policy
from grader.lms.export.canvas_items import add_item
from grader.lms.export.items import Quiz
from grader.lms.export.text import Pictures, block, element, xml_bytes
from grader.marking.points import NO_POINTS, format_points

_IMAGES = "images"


def canvas_zip(quiz: Quiz, policy: Policy) -> bytes:
    name = _ident(quiz.items[0].exported.code, "quiz")
    pictures = Pictures(f"%24IMS-CC-FILEBASE%24/{_IMAGES}")
    files = {
        f"{name}/{name}.xml": _assessment(quiz, name, policy, pictures),
        f"{name}/assessment_meta.xml": _settings(quiz, name),
    }
    images = {f"{_IMAGES}/{own}": data for own, data in pictures.files.items()}
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        for path, data in {"imsmanifest.xml": _manifest(name, images), **files, **images}.items():
            archive.writestr(zipfile.ZipInfo(path), data, zipfile.ZIP_DEFLATED)
    return buffer.getvalue()


def _ident(code: str, kind: str) -> str:
    return f"{kind}_{code.replace('-', '')}"


def _assessment(quiz: Quiz, name: str, policy: Policy, pictures: Pictures) -> bytes:
    root = Element("questestinterop", xmlns="http://www.imsglobal.org/xsd/ims_qtiasiv1p2")
    whole = element(
        element(root, "assessment", ident=name, title=quiz.title), "section", ident="root_section"
    )
    for group in quiz.groups:
        ident = _ident(group.items[0].exported.code, "group")
        section = element(whole, "section", ident=ident, title=group.name[:200])
        selection = element(section, "selection_ordering/selection")
        element(selection, "selection_number", "1")
        element(selection, "selection_extension/points_per_item", format_points(group.points))
        for item in group.items:
            add_item(section, item, _ident(item.exported.code, "item"), policy, pictures)
    return xml_bytes(root)


def _settings(quiz: Quiz, name: str) -> bytes:
    root = Element("quiz", identifier=name, xmlns="http://canvas.instructure.com/xsd/cccv1p0")
    settings = {
        "title": quiz.title,
        "description": block(quiz.instructions),
        "quiz_type": "assignment",
        "points_possible": format_points(sum((group.points for group in quiz.groups), NO_POINTS)),
        "shuffle_answers": "false",  # the options are lettered, and each variant has its own order
        "allowed_attempts": "1",
        "hide_results": "always",  # or the first to finish could pass on the worked solutions
        "available": "false",
    }
    for setting, value in settings.items():
        element(root, setting, value)
    return xml_bytes(root)


def _manifest(name: str, images: Iterable[str]) -> bytes:
    namespace = "http://www.imsglobal.org/xsd/imsccv1p1/imscp_v1p1"
    root = Element("manifest", identifier=f"{name}_manifest", xmlns=namespace)
    about = element(root, "metadata")
    element(about, "schema", "IMS Content")
    element(about, "schemaversion", "1.1.3")
    element(root, "organizations")
    resources = element(root, "resources")
    quiz = element(resources, "resource", identifier=name, type="imsqti_xmlv1p2")
    element(quiz, "file", href=f"{name}/{name}.xml")
    element(quiz, "dependency", identifierref=f"{name}_settings")
    settings_type = "associatedcontent/imscc_xmlv1p1/learning-application-resource"
    others = [(f"{name}_settings", settings_type, f"{name}/assessment_meta.xml")]
    others += [(f"{name}_image_{number}", "webcontent", path) for number, path in enumerate(images, 1)]
    for identifier, kind, path in others:
        element(
            element(resources, "resource", identifier=identifier, type=kind, href=path), "file", href=path
        )
    return xml_bytes(root)

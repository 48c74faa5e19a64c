//! Where each value of a parsed text stands in it.

use std::ops::Range;

/// A range of bytes. The file size limit keeps offsets within 32 bits.
#[derive(Clone, Copy, Debug, Default)]
pub struct Span {
    start: u32,
    end: u32,
}

impl Span {
    pub fn new(start: usize, length: usize) -> Self {
        let (start, end) = (start as u32, (start + length) as u32);
        Self { start, end }
    }

    fn range(self) -> Range<usize> {
        self.start as usize..self.end as usize
    }
}

#[derive(Debug, Default)]
pub struct Node {
    /// The member's key, in [`Outline::keys`].
    pub key: Span,
    /// Where the member's key or the element starts.
    pub offset: Option<u32>,
    /// The text of a number or a boolean.
    pub literal: Span,
    pub is_list: bool,
    /// A list's elements in order, or an object's members sorted by key.
    pub children: Vec<Node>,
}

#[derive(Debug, Default)]
pub struct Outline {
    /// Every key, end to end, which saves an allocation for each.
    pub keys: String,
    pub root: Node,
}

impl Outline {
    pub fn key(&self, node: &Node) -> &str {
        &self.keys[node.key.range()]
    }

    /// The offset of the value at `keys`, or of the nearest value around it.
    pub fn offset(&self, keys: &[String]) -> Option<usize> {
        let path = keys.iter().scan(&self.root, |node, key| {
            *node = self.child(node, key)?;
            Some(*node)
        });
        let deepest = path.filter_map(|node| node.offset).last();
        deepest.or(self.root.offset).map(|offset| offset as usize)
    }

    pub fn node(&self, keys: &[String]) -> Option<&Node> {
        (keys.iter()).try_fold(&self.root, |node, key| self.child(node, key))
    }

    pub fn literal(&self, keys: &[String]) -> Option<Range<usize>> {
        let node = self.node(keys)?;
        Some(node.literal.range()).filter(|range| !range.is_empty())
    }

    fn child<'a>(&self, node: &'a Node, key: &str) -> Option<&'a Node> {
        let index = if node.is_list {
            key.parse().ok()?
        } else {
            let order = |child: &Node| self.key(child).cmp(key);
            node.children.binary_search_by(order).ok()?
        };
        node.children.get(index)
    }
}

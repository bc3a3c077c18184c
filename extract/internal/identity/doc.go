// Package identity reads whose document this is, from when it holds, and
// whether it is about low-voltage connections at all.
//
// A document names many firms and many days, so [Operator] and [ValidFrom] both
// collect every candidate and then weigh them. A name is found from its legal
// form backward ("… Netz GmbH"), or from a word such as "Stadtwerke" forward, and
// wins by how often and how prominently it stands. A date wins by the words
// around it. [SubjectOf] counts wordings, to turn away documents on gas, water,
// supply or another country.
package identity

use Tk;
use Tk::TextUndo;
use Tk::Tree;
my $mw = MainWindow->new;

for my $font ('*-courier-bold-r-*-*-20-*', '-*-courier-bold-r-*-*-20-*', '-adobe-courier-bold', '*-20') {
    print join(' ', map { $mw->fontActual($font, $_) } qw(-size -weight)), "\n";
}

my @scrolled = map { $mw->Scrolled(@$_, -scrollbars => 'osoe')->pack }
  ['Text', -height => 2], ['Canvas', -height => 20], ['Canvas', -height => 20, -scrollregion => [0, 0, 9, 9]], ['Listbox', -height => 2];
my $entry = $mw->Entry->pack;
$mw->update;
for my $frame (@scrolled) {
    my $inner = $frame->Subwidget('scrolled');
    print $inner->class, ' ', $frame->reqwidth - $inner->reqwidth, ' ', $frame->reqheight - $inner->reqheight, "\n";
}

$entry->focus(-force);
$mw->update;
print $mw->focusCurrent->class, "\n";
$entry->bind('<Any-<LeftTab>>', '');

my $scale = $mw->Scale(-resolution => 0.5);
$scale->set(2);
print $scale->get, ' ', $scale->get + 1, "\n";

my $tree = $mw->Tree;
$tree->add($_) for qw(a a.b);
$tree->hide(-entry => 'a.b');
$tree->autosetmode;
print $tree->_indicator_image('a'), "\n";
$tree->show(-entry => 'a.b');
$tree->_indicator_image('a', 'minus');
print $tree->getmode('a'), ' ', $tree->infoHidden('a.b'), "\n";

my $text = $mw->TextUndo;
$text->insert('end', 'abcdef');
$text->tagAdd('marked', '1.1', '1.5');
$text->insert('1.3', 'XX');
$text->FindAndReplaceAll('-exact', '-case', 'absent', '');
print join(' ', $text->tagRanges('marked'), $text->index('insert')), "\n";

my $frame = $mw->Frame;
$frame->Advertise(model => bless { name => 'no widget' }, 'Model');
print $frame->Subwidget('model')->{name}, "\n";

my $photo = $mw->Photo(-width => 3, -height => 3);
$photo->idletasks;
$photo->destroy;
print "done\n";

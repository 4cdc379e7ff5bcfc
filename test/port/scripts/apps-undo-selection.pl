# What the edits of a TextUndo leave of the selection.
use Tk;
use Tk::TextEdit;
my $text = MainWindow->new->TextEdit;
my @edits = (
    [ insert => '4.1', 'x' ], [ delete => '5.1' ], [ delete => '2.1', '2.1' ],
    [ 'Tk::Text::insert' => '2.1', 'x' ], [ 'Tk::Text::delete' => '2.1' ],
    ['deleteSelected'], [ ReplaceSelectionsWith => 'new' ], [ FindAndReplaceAll => qw(-exact -case b yy) ],
    ['IndentSelectedLines'], ['UnindentSelectedLines'], ['CommentSelectedLines'], ['UncommentSelectedLines'],
);
for (@edits) {
    my ($method, @arguments) = @$_;
    $text->delete('1.0', 'end');
    $text->insert('end', "abc\n", [], "\tabc\n#abc\n" x 2);
    $text->tagAdd('sel', '2.0', '3.0', '5.0', '5.3');
    $text->$method(@arguments);
    print "$method: ", $text->get('1.0', 'end') =~ tr/\n\t/|>/r, " @{[ $text->tagRanges('sel') ]}\n";
}
